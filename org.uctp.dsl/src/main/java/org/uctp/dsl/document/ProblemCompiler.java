package org.uctp.dsl.document;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.uctp.Count;
import org.uctp.dsl.uctp.CourseDeclaration;
import org.uctp.dsl.uctp.Declaration;
import org.uctp.dsl.uctp.Feature;
import org.uctp.dsl.uctp.FeatureDeclaration;
import org.uctp.dsl.uctp.GroupDeclaration;
import org.uctp.dsl.uctp.LecturerDeclaration;
import org.uctp.dsl.uctp.PinDeclaration;
import org.uctp.dsl.uctp.RoomDeclaration;
import org.uctp.dsl.uctp.StudentDeclaration;
import org.uctp.dsl.uctp.Time;
import org.uctp.dsl.uctp.TitleDeclaration;
import org.uctp.solver.diagnosis.Subject;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Week;

/** Compiles a linked syntax tree to a problem, and remembers where each of its parts was declared. */
final class ProblemCompiler {
    private final Declarations declarations;
    private final Findings findings;
    private final Values values;
    private final Optional<Times> times;
    private final Problem.Builder problem = Problem.builder();
    private final Map<Subject.Type, List<Span>> origins = new EnumMap<>(Subject.Type.class);
    private final Map<CourseDeclaration, Course> courses = new HashMap<>();
    private final Map<LecturerDeclaration, List<String>> taught = new HashMap<>();

    ProblemCompiler(Declarations declarations, Optional<Week> week, Findings findings) {
        this.declarations = declarations;
        this.findings = findings;
        values = new Values(findings);
        times = week.map(known -> new Times(known, findings));
        week.ifPresent(problem::week);
    }

    /** The problem; empty if there is any error, from here or from before. */
    Optional<Problem> compile() {
        declarations.only(TitleDeclaration.class, findings).ifPresent(title -> problem.title(title.getTitle()));
        new TermCompiler(declarations, findings).compile().ifPresent(problem::term);
        problem.rules(new RulesCompiler(declarations, findings).compile());
        for (FeatureDeclaration features : declarations.of(FeatureDeclaration.class)) {
            features.getFeatures().forEach(feature -> problem.feature(feature.getName()));
        }
        addRooms();
        addCourses();
        addAttendees();
        addPins();
        return findings.blocked() ? Optional.empty() : Optional.of(problem.build());
    }

    /** Where the problem's parts of one type are declared, in their order. */
    List<Span> originsOf(Subject.Type type) {
        return origins.getOrDefault(type, List.of());
    }

    private void addRooms() {
        Quota quota = new Quota(Size.ROOMS, findings);
        for (RoomDeclaration room : declarations.of(RoomDeclaration.class)) {
            String advice = "room " + Names.quote(room.getName()) + " needs its size; add one like: seats 30";
            int seats = required(room, room.getSeats(), "seats", advice)
                    .flatMap(count -> values.number(count, 0, Limits.SEATS, "the number of seats"))
                    .orElse(0);
            List<String> features =
                    room.getFeatures().stream().map(Feature::getName).toList();
            problem.room(new Room(room.getName(), seats, features, slots(room.getUnavailable())));
            quota.take(1, note(Subject.Type.ROOM, declarations.headOf(room)));
        }
    }

    private void addCourses() {
        Quota quota = new Quota(Size.MEETINGS, findings);
        CourseCompiler compiler = new CourseCompiler(declarations, findings, this::slots);
        for (CourseDeclaration declaration : declarations.of(CourseDeclaration.class)) {
            if (quota.isExceeded()) {
                return;
            }
            Course course = compiler.compile(declaration);
            courses.put(declaration, course);
            problem.course(course);
            quota.take(course.lengths().size(), note(Subject.Type.COURSE, declarations.headOf(declaration)));
            for (LecturerDeclaration lecturer : declaration.getLecturers()) {
                taught.computeIfAbsent(lecturer, key -> new ArrayList<>()).add(course.name());
            }
        }
    }

    private void addAttendees() {
        Quota quota = new Quota(Size.STUDENTS, findings);
        for (Declaration declaration : declarations.all()) {
            attendee(declaration).ifPresent(attendee -> {
                problem.attendee(attendee);
                quota.take(attendee.seats(), note(Subject.Type.ATTENDEE, declarations.headOf(declaration)));
            });
        }
    }

    private Optional<Attendee> attendee(Declaration declaration) {
        if (declaration instanceof StudentDeclaration student) {
            return Optional.of(new Attendee(
                    Attendee.Kind.STUDENT, student.getName(), 1, names(student.getCourses()), Set.of(), Set.of()));
        }
        if (declaration instanceof GroupDeclaration group) {
            return Optional.of(group(group));
        }
        if (declaration instanceof LecturerDeclaration lecturer) {
            return Optional.of(new Attendee(
                    Attendee.Kind.LECTURER,
                    lecturer.getName(),
                    1,
                    taught.getOrDefault(lecturer, List.of()),
                    slots(lecturer.getUnavailable()),
                    slots(lecturer.getAvoids())));
        }
        return Optional.empty();
    }

    private Attendee group(GroupDeclaration group) {
        String advice = "group " + Names.quote(group.getName()) + " needs its size; add one like: of 30";
        int size = required(group, group.getSizes(), "of", advice)
                .flatMap(count -> values.number(count, 1, Limits.STUDENTS, "a group's size"))
                .orElse(1);
        return new Attendee(
                Attendee.Kind.GROUP,
                group.getName(),
                size,
                names(group.getCourses()),
                slots(group.getUnavailable()),
                slots(group.getAvoids()));
    }

    private void addPins() {
        PinCompiler compiler = new PinCompiler(declarations, findings, times);
        for (PinDeclaration declaration : declarations.of(PinDeclaration.class)) {
            Course course = courses.get(declaration.getCourse());
            if (course == null
                    || declarations.statementOf(declaration.getCourse()).broken()) {
                continue;
            }
            for (Pin pin : compiler.compile(declaration, course)) {
                problem.pin(pin);
                note(Subject.Type.PIN, Span.of(declarations.statementOf(declaration)));
            }
        }
    }

    private Optional<Count> required(Declaration declaration, List<Count> given, String keyword, String advice) {
        if (given.isEmpty()) {
            findings.error(Codes.MISSING_CLAUSE, declarations.headOf(declaration), advice);
        }
        return values.once(given, keyword);
    }

    private Set<Integer> slots(List<Time> given) {
        return given.isEmpty() ? Set.of() : times.map(week -> week.slots(given)).orElse(Set.of());
    }

    private Span note(Subject.Type type, Span origin) {
        origins.computeIfAbsent(type, key -> new ArrayList<>()).add(origin);
        return origin;
    }

    private static List<String> names(List<CourseDeclaration> courses) {
        List<String> names = new ArrayList<>(courses.size());
        for (CourseDeclaration course : courses) {
            names.add(course.getName());
        }
        return names;
    }
}
