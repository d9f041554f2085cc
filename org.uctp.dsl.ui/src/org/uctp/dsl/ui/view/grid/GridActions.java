package org.uctp.dsl.ui.view.grid;

import org.uctp.dsl.ui.runs.Adjusting;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Pinning;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;

/**
 * What can be done from the grid to the run that it shows.
 *
 * @param history the problem's history
 * @param run the run
 */
public record GridActions(History history, Run run) {
    void move(Meeting meeting, Placement placement) {
        new Adjusting(history).move(run, meeting, placement);
    }

    void takeOut(Meeting meeting) {
        new Adjusting(history).takeOut(run, meeting);
    }

    void toggle(Pinning pinning, Meeting meeting) {
        pinning.toggle(history, run, meeting);
    }
}
