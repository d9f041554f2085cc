package org.uctp.bench.scale;

import java.util.ArrayList;
import java.util.List;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Placement;

/** A course while its university is generated, with the places that are planted for it. */
final class Offering {
    /** The kinds of course, in the order of planting: the hardest to place come first. */
    enum Kind {
        CORE(3, Campus.Use.HALL, 1, 2),
        PRACTICAL(2, Campus.Use.LAB, 3, 1),
        WORKSHOP(5, Campus.Use.CLASSROOM, 2, 1),
        LECTURE(8, Campus.Use.CLASSROOM, 1, 2),
        SEMINAR(2, Campus.Use.CLASSROOM, 1, 1);

        final int perProgramme;
        final Campus.Use use;
        final int length;
        final int meetings;

        Kind(int perProgramme, Campus.Use use, int length, int meetings) {
            this.perProgramme = perProgramme;
            this.use = use;
            this.length = length;
            this.meetings = meetings;
        }
    }

    final String name;
    final Kind kind;
    final List<Placement> placements = new ArrayList<>();

    /** Bit s is set if the course meets in slot s. */
    long slots;

    /** What the smallest of its rooms still has. */
    int freeSeats = Integer.MAX_VALUE;

    Offering(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    Course course() {
        return Course.named(name)
                .lengths(placements.stream().map(placement -> kind.length).toList())
                .onDifferentDays(kind.meetings > 1)
                .needs(kind.use == Campus.Use.LAB ? List.of(Campus.BENCHES) : List.of())
                .build();
    }
}
