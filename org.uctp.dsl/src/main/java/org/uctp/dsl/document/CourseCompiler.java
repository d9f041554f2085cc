package org.uctp.dsl.document;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.uctp.dsl.uctp.CourseDeclaration;
import org.uctp.dsl.uctp.Feature;
import org.uctp.dsl.uctp.Lengths;
import org.uctp.dsl.uctp.RoomDeclaration;
import org.uctp.dsl.uctp.Time;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Names;

/** Compiles a {@code course}. */
final class CourseCompiler {
    private final Declarations declarations;
    private final Findings findings;
    private final Values values;
    private final Function<List<Time>, Set<Integer>> slots;

    CourseCompiler(Declarations declarations, Findings findings, Function<List<Time>, Set<Integer>> slots) {
        this.declarations = declarations;
        this.findings = findings;
        this.slots = slots;
        values = new Values(findings);
    }

    Course compile(CourseDeclaration course) {
        checkOnline(course);
        return Course.named(course.getName())
                .title(course.getTitle() == null ? "" : course.getTitle())
                .lengths(lengths(course))
                .onDifferentDays(course.isOnDifferentDays())
                .online(course.isOnline())
                .expects(values.once(course.getExpects(), "expects")
                        .flatMap(count -> values.number(count, 0, Limits.SEATS, "the expected size"))
                        .orElse(0))
                .needs(course.getNeeds().stream().map(Feature::getName).toList())
                .rooms(course.getRooms().stream().map(RoomDeclaration::getName).toList())
                .after(course.getAfter().stream()
                        .map(CourseDeclaration::getName)
                        .toList())
                .unavailable(slots.apply(course.getUnavailable()))
                .avoids(slots.apply(course.getAvoids()))
                .build();
    }

    private void checkOnline(CourseDeclaration course) {
        if (course.isOnline()
                && !(course.getRooms().isEmpty() && course.getNeeds().isEmpty())) {
            findings.warning(
                    Codes.CONFLICTING_CLAUSES,
                    declarations.headOf(course),
                    "course " + Names.quote(course.getName()) + " is online and gets no room, so '"
                            + (course.getRooms().isEmpty() ? "needs" : "in") + "' has no effect");
        }
    }

    private List<Integer> lengths(CourseDeclaration course) {
        Optional<Integer> meets = values.once(course.getMeets(), "meets")
                .flatMap(count -> values.number(count, 1, Limits.MEETINGS, "the number of meetings"));
        Optional<Lengths> lasts = values.once(course.getLasts(), "lasts");
        List<Integer> lengths = lasts.map(this::lengths).orElse(List.of(1));
        if (lengths.size() == 1) {
            return Collections.nCopies(meets.orElse(1), lengths.get(0));
        }
        if (meets.isPresent() && meets.get() != lengths.size()) {
            findings.error(
                    Codes.CONFLICTING_CLAUSES,
                    lasts.orElseThrow(),
                    "these are the lengths of " + lengths.size() + " meetings, but the course meets "
                            + Names.count(meets.get(), "time") + "; give one length for all, or one for each");
        }
        return lengths;
    }

    private List<Integer> lengths(Lengths lasts) {
        if (lasts.getLengths().size() > Limits.MEETINGS) {
            findings.error(
                    Codes.BEYOND_LIMIT,
                    lasts,
                    Size.MEETINGS.refusal(lasts.getLengths().size()));
            return List.of(1);
        }
        return lasts.getLengths().stream()
                .map(count -> values.number(count, 1, Limits.DAYS * Limits.PERIODS, "a meeting's length in periods")
                        .orElse(1))
                .toList();
    }
}
