package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Finding.Severity;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Mistake;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;
import org.uctp.exchange.in.sheet.CellText;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Message;
import org.uctp.exchange.in.table.Messages;
import org.uctp.exchange.in.table.Table;
import org.uctp.exchange.in.table.TableKind;
import org.uctp.solver.model.Names;

/**
 * The edits that give an existing problem the enrolments of some tables. A declaration that still holds is not touched.
 * Tables without any group leave the groups alone, and those without any student the students.
 */
public final class NewEnrolments {
    private final Messages messages;
    private final Syntax syntax;
    private final Rewriting rewriting;
    private final List<String> summary = new ArrayList<>();
    /** The problem's courses, by their names as a cell would give them. */
    private final Map<String, String> courses = new HashMap<>();

    public NewEnrolments(List<Table> tables, String file, String text, Messages messages) {
        this.messages = messages;
        syntax = Document.scan(text);
        rewriting = new Rewriting(syntax);
        Lines lines = new Lines(text);
        for (Mistake mistake : syntax.mistakes()) {
            messages.add(new Message(
                    Severity.ERROR,
                    file,
                    lines.line(mistake.offset()),
                    lines.column(mistake.offset()),
                    mistake.message()));
        }
        if (!messages.hasErrors()) {
            syntax.statements("course").forEach(course -> {
                String name = course.name().orElseThrow().value();
                courses.putIfAbsent(CellText.name(name), name);
            });
            merge(tables);
        }
    }

    /** The edits, unless there is an error. */
    public Optional<List<Edit>> edits() {
        return messages.hasErrors() ? Optional.empty() : Optional.of(rewriting.edits());
    }

    /** What was read, and what changes. */
    public List<String> summary() {
        return messages.hasErrors() ? List.of() : List.copyOf(summary);
    }

    private void merge(List<Table> tables) {
        Gathering gathering = new Gathering(messages, courses.keySet());
        Draft draft = gathering.read(tables.stream().filter(this::mayEnrol).toList());
        Map<String, Set<String>> groups = new LinkedHashMap<>();
        draft.all(NameKind.GROUP).forEach(group -> groups.put(group.name(), group.list(Meaning.COURSES)));
        if (!messages.hasErrors() && !draft.hasEnrolments()) {
            messages.error(tables.get(0).name(), "there are no enrolments to import, so the problem keeps its own");
        }
        if (messages.hasErrors()) {
            return;
        }
        summary.addAll(gathering.accounts());
        List<String> newGroups = replace(NameKind.GROUP, groups, draft);
        List<String> newStudents = replace(NameKind.STUDENT, draft.students(), draft);
        rewriting.add("course", newCourses(draft));
        rewriting.add("group", newGroups);
        rewriting.add("student", newStudents);
    }

    private boolean mayEnrol(Table table) {
        boolean declares =
                Set.of(TableKind.ROOMS, TableKind.LECTURERS, TableKind.COURSES).contains(table.kind());
        boolean enrols = table.has(Meaning.STUDENTS) || table.has(Meaning.GROUPS);
        if (declares || table.has(Meaning.UNAVAILABLE) || table.has(Meaning.AVOIDS)) {
            String what = !declares ? "its times are" : enrols ? "all but its enrolments is" : "it is";
            messages.warn(table.name(), what + " left out, as only the problem's enrolments are replaced");
        }
        return !declares || enrols;
    }

    /** Changes and removes the declarations of a kind that there are, and returns those to add. */
    private List<String> replace(NameKind kind, Map<String, Set<String>> wanted, Draft draft) {
        List<Statement> existing = syntax.statements(kind.word());
        if (wanted.isEmpty()) {
            if (!existing.isEmpty()) {
                summary.add("The tables have no " + kind.word() + "s, so the problem keeps its "
                        + Names.count(existing.size(), kind.word()) + ".");
            }
            return List.of();
        }
        Changes changes = new Changes(kind);
        Map<String, Set<String>> left = new LinkedHashMap<>(wanted);
        for (Statement statement : existing) {
            Enrolment old = Enrolment.of(statement);
            String name = CellText.name(old.name().value());
            Set<String> taken = left.remove(name);
            if (taken == null) {
                rewriting.remove(statement);
                changes.removed(old.name().value());
            } else {
                update(old, spelt(taken), draft.find(kind, name).flatMap(group -> group.value(Meaning.SIZE)), changes);
            }
        }
        List<String> added = new ArrayList<>();
        left.forEach((name, taken) -> {
            changes.added(name, taken);
            added.add(draft.find(kind, name)
                    .map(group -> Spelt.group(name, sizeOf(group), spelt(taken)))
                    .orElseGet(() -> Spelt.student(name, spelt(taken))));
        });
        summary.addAll(changes.lines());
        return added;
    }

    private void update(Enrolment old, Set<String> taken, Optional<String> size, Changes changes) {
        Set<String> before = old.courses();
        List<String> gained =
                taken.stream().filter(course -> !before.contains(course)).toList();
        List<String> dropped =
                before.stream().filter(course -> !taken.contains(course)).toList();
        String oldSize = old.size().map(Token::text).orElse("");
        changes.kept(old.name().value(), gained, dropped, oldSize, size.orElse(oldSize));

        List<Edit> edits = new ArrayList<>();
        Span afterName = new Span(old.name().end(), 0);
        if (size.isPresent() && !size.get().equals(oldSize)) {
            edits.add(old.size()
                    .map(token -> new Edit(Span.of(token), size.get()))
                    .orElse(new Edit(afterName, " of " + size.get() + " ")));
        }
        if (!before.equals(taken)) {
            before.retainAll(taken);
            before.addAll(gained);
            int at = old.takes().isEmpty()
                    ? old.statement().end()
                    : old.takes().get(0).offset();
            edits.add(new Edit(new Span(at, 0), Spelt.names("takes", before) + " "));
            old.takes().forEach(token -> edits.add(Rewriting.removal(token)));
        }
        if (!edits.isEmpty()) {
            rewriting.change(old.statement(), edits);
        }
    }

    private List<String> newCourses(Draft draft) {
        List<Declaration> unknown = draft.all(NameKind.COURSE).stream()
                .filter(course -> !courses.containsKey(course.name()))
                .toList();
        NewCourses newCourses = new NewCourses();
        courses.keySet().stream().sorted().forEach(newCourses::know);
        newCourses.warnOf(unknown, messages);
        if (!unknown.isEmpty()) {
            summary.add("Courses: " + unknown.size() + " added ("
                    + Names.join(
                            unknown.stream()
                                    .map(course -> Names.quote(course.name()))
                                    .toList(),
                            10) + ").");
        }
        return unknown.stream().map(Spelt::titled).toList();
    }

    private String sizeOf(Declaration group) {
        if (group.value(Meaning.SIZE).isEmpty()) {
            messages.add(NewProblem.withoutSize(group));
        }
        return group.value(Meaning.SIZE).orElse("1");
    }

    /** The courses under the problem's own names. */
    private Set<String> spelt(Set<String> taken) {
        Set<String> names = new LinkedHashSet<>();
        taken.forEach(course -> names.add(courses.getOrDefault(course, course)));
        return names;
    }
}
