package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.text.Layout;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.exchange.in.table.Table;
import org.uctp.solver.model.Names;

/** The text of the problem that some tables describe. */
public final class NewProblem {
    private final Messages messages;
    private final Draft draft;
    private final List<String> summary = new ArrayList<>();
    private final Optional<String> text;

    public NewProblem(List<Table> tables, Messages messages) {
        this.messages = messages;
        Gathering gathering = new Gathering(messages, Set.of());
        draft = gathering.read(tables);
        if (!messages.hasErrors()) { // Otherwise a name may be missing only because its row is faulty.
            gathering.resolve();
            check(tables.get(0), gathering.listedCourses());
        }
        List<String> week = draft.week().declarations(messages);
        text = messages.hasErrors() ? Optional.empty() : Optional.of(print(week));
        if (text.isPresent()) {
            summary.addAll(gathering.accounts());
            summary.add("The problem has " + Names.join(counts()) + ".");
        }
    }

    /** The formatted text, unless there is an error. */
    public Optional<String> text() {
        return text;
    }

    /** What was read. */
    public List<String> summary() {
        return List.copyOf(summary);
    }

    private void check(Table first, int listedCourses) {
        if (counts().isEmpty()) {
            messages.error(first.name(), "there are no rooms, courses or enrolments to import");
        }
        for (Declaration group : draft.all(NameKind.GROUP)) {
            if (group.value(Meaning.SIZE).isEmpty()) {
                messages.add(withoutSize(group));
            }
        }
        List<Declaration> courses = List.copyOf(draft.all(NameKind.COURSE));
        NewCourses newCourses = new NewCourses();
        courses.subList(0, listedCourses).forEach(newCourses::know);
        newCourses.warnOf(courses.subList(listedCourses, courses.size()), messages);
        for (NameKind kind : List.of(NameKind.ROOM, NameKind.LECTURER, NameKind.GROUP)) {
            Lookalikes names = new Lookalikes();
            for (Declaration declared : draft.all(kind)) {
                names.add(declared.name())
                        .ifPresent(other -> messages.warn(
                                declared.origin(),
                                declared.label() + " and " + kind.word() + " " + Names.quote(other)
                                        + " are taken for two; if they are one, spell them alike"));
            }
        }
    }

    static BadCell withoutSize(Declaration group) {
        return new BadCell(
                group.origin(),
                "no row gives the size of " + group.label() + "; add it, in a table with the columns group and size");
    }

    private List<String> counts() {
        return Stream.of(NameKind.ROOM, NameKind.LECTURER, NameKind.COURSE, NameKind.GROUP, NameKind.STUDENT)
                .filter(kind -> count(kind) > 0)
                .map(kind -> Names.count(count(kind), kind.word()))
                .toList();
    }

    private int count(NameKind kind) {
        return kind == NameKind.STUDENT
                ? draft.students().size()
                : draft.all(kind).size();
    }

    private String print(List<String> week) {
        List<String> features =
                draft.all(NameKind.FEATURE).stream().map(Declaration::name).toList();
        return Stream.of(
                        week.stream(),
                        Stream.of(Spelt.names("feature", features)).filter(line -> !line.isEmpty()),
                        lines(NameKind.ROOM, Spelt::room),
                        lines(NameKind.LECTURER, Spelt::lecturer),
                        lines(NameKind.COURSE, Spelt::course),
                        lines(NameKind.GROUP, NewProblem::group),
                        draft.students().entrySet().stream()
                                .map(student -> Spelt.student(student.getKey(), student.getValue())))
                // A line at a time, as the tokens of a large text would take many times its memory.
                .map(paragraph -> paragraph.map(Layout::format).collect(Collectors.joining()))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private Stream<String> lines(NameKind kind, Function<Declaration, String> spelling) {
        return draft.all(kind).stream().map(spelling);
    }

    private static String group(Declaration group) {
        return Spelt.group(group.name(), group.value(Meaning.SIZE).orElseThrow(), group.list(Meaning.COURSES))
                + Spelt.times(group);
    }
}
