package org.uctp.solver.diagnosis;

import java.util.List;
import org.uctp.solver.model.Problem;
import org.uctp.solver.rules.CourseGraph;

/**
 * Finds proofs that a problem has no complete timetable, quickly enough to run while someone types. What it finds is
 * certain. It cannot find everything, since that is as hard as solving.
 */
public final class Diagnosis {
    private Diagnosis() {}

    /** The impossibilities found; none if the problem may well have a timetable. */
    public static List<Impossibility> of(Problem problem) {
        CourseGraph graph = new CourseGraph(problem);
        Inquiry inquiry = new Inquiry(problem, graph, false);
        checkAllButPins(inquiry);
        new PinCheck(inquiry).run();
        if (inquiry.found().isEmpty() && !problem.pins().isEmpty()) {
            // Only now do pins narrow the domains, so that none is blamed for what is impossible without it.
            inquiry = new Inquiry(problem, graph, true);
            checkAllButPins(inquiry);
        }
        return inquiry.found();
    }

    private static void checkAllButPins(Inquiry inquiry) {
        new RoomFitCheck(inquiry).run();
        new CourseCheck(inquiry).run();
        new AttendeeCheck(inquiry).run();
        new RoomLoadCheck(inquiry).run();
        new CliqueCheck(inquiry).run();
        new OrderCheck(inquiry).run();
    }
}
