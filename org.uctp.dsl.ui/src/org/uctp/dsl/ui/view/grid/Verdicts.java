package org.uctp.dsl.ui.view.grid;

import java.util.stream.Collectors;
import org.uctp.dsl.ui.style.Words;
import org.uctp.solver.diagnosis.Obstacle;
import org.uctp.solver.diagnosis.Opening;
import org.uctp.solver.model.Names;

/** Says whether a meeting can go to a slot. */
public final class Verdicts {
    private Verdicts() {}

    /** The room and the change in penalty, or else every obstacle. */
    public static String of(Opening opening) {
        return opening.placement()
                .map(placement -> "possible"
                        + placement
                                .room()
                                .map(room -> " in " + Names.quote(room.name()))
                                .orElse("")
                        + ", penalty " + Words.signed(opening.penaltyChange()))
                .orElseGet(() ->
                        opening.obstacles().stream().map(Obstacle::message).collect(Collectors.joining("; ")));
    }
}
