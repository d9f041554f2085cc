package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uctp.dsl.document.Size;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Entry;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Names;

/** Reads the rows that each declare a room, a lecturer or a course. */
final class DeclarationRows {
    /** Names that may be declared in a later row. */
    private record Reference(Declaration from, Meaning meaning, NameKind kind, Cell cell) {}

    private final Draft draft;
    private final Messages messages;
    private final LecturerCells lecturers;
    private final List<Reference> references = new ArrayList<>();
    /** Features are words, not ids, so {@code Fume hood} is {@code fume-hood}. */
    private final Map<String, String> features = new HashMap<>();

    DeclarationRows(Draft draft, Messages messages) {
        this.draft = draft;
        this.messages = messages;
        lecturers = new LecturerCells(draft, messages);
    }

    Declaration room(Entry entry) throws BadCell {
        Declaration room = declare(NameKind.ROOM, entry.require(Meaning.ROOM, "room"));
        if (room.value(Meaning.SEATS).isEmpty() || entry.subject(Meaning.SEATS).isPresent()) {
            Cell seats = entry.require(Meaning.SEATS, "number of seats");
            room.set(Meaning.SEATS, seats.number("the number of seats", 0, Limits.SEATS), seats);
        }
        readFeatures(room, entry);
        TimeCells.readInto(room, entry, draft.week());
        return room;
    }

    Declaration lecturer(Entry entry) throws BadCell {
        Declaration lecturer = declare(NameKind.LECTURER, entry.require(Meaning.LECTURER, "lecturer"));
        TimeCells.readInto(lecturer, entry, draft.week());
        entry.cells(Meaning.COURSES)
                .forEach(cell -> references.add(new Reference(lecturer, Meaning.COURSES, NameKind.COURSE, cell)));
        return lecturer;
    }

    Declaration course(Entry entry) throws BadCell {
        Declaration course = declare(NameKind.COURSE, entry.require(Meaning.COURSE, "course"));
        Optional<Cell> title = entry.cell(Meaning.TITLE);
        if (title.isPresent()) {
            course.set(Meaning.TITLE, title.get().name(), title.get());
        }
        readMeetings(course, entry);
        Optional<Cell> expected = entry.cell(Meaning.EXPECTED);
        if (expected.isPresent()) {
            course.set(Meaning.EXPECTED, expected.get().number("the expected size", 0, Limits.SEATS), expected.get());
        }
        for (Meaning flag : List.of(Meaning.ONLINE, Meaning.DIFFERENT_DAYS)) {
            for (Cell cell : entry.cells(flag)) {
                course.set(flag, cell.isTicked() ? "yes" : "no", cell);
            }
        }
        readFeatures(course, entry);
        TimeCells.readInto(course, entry, draft.week());
        entry.cells(Meaning.LECTURER).forEach(cell -> lecturers.add(course, cell));
        entry.cell(Meaning.ROOMS)
                .ifPresent(cell -> references.add(new Reference(course, Meaning.ROOMS, NameKind.ROOM, cell)));
        entry.cell(Meaning.AFTER)
                .ifPresent(cell -> references.add(new Reference(course, Meaning.AFTER, NameKind.COURSE, cell)));
        return course;
    }

    /** Links the names that rows use, once all tables are read. */
    void resolve() {
        lecturers.resolve();
        for (Reference reference : references) {
            Cell cell = reference.cell();
            boolean whole = draft.find(reference.kind(), cell.text()).isPresent();
            for (Cell name : whole ? List.of(cell) : cell.items()) {
                Optional<Declaration> named = draft.find(reference.kind(), name.text());
                if (named.isEmpty()) {
                    messages.add(new BadCell(
                            name,
                            "no table has a " + reference.kind().word() + " " + Cell.show(name.text())
                                    + "; add it, or correct this cell"));
                } else if (reference.meaning() == Meaning.COURSES) {
                    named.get().add(Meaning.LECTURER, List.of(reference.from().name()));
                } else {
                    reference.from().add(reference.meaning(), List.of(name.text()));
                }
            }
        }
    }

    private Declaration declare(NameKind kind, Cell name) throws BadCell {
        if (name.text().contains("\n")) {
            messages.warn(name, "this name has several lines, and is read as " + Cell.show(name.name()));
        }
        return draft.declare(kind, name);
    }

    private void readMeetings(Declaration course, Entry entry) throws BadCell {
        int before = course.meetings();
        Optional<Cell> meetings = entry.cell(Meaning.MEETINGS);
        if (meetings.isPresent()) {
            course.set(
                    Meaning.MEETINGS,
                    meetings.get().number("the number of meetings", 1, Limits.MEETINGS),
                    meetings.get());
        }
        Optional<Cell> length = entry.cell(Meaning.LENGTH);
        if (length.isPresent()) {
            List<String> lengths = new ArrayList<>();
            for (String part : length.get().text().split("(?<![eE])\\+", -1)) {
                lengths.add(Integer.toString(length.get().with(part).number("a length in periods", 1, Limits.PERIODS)));
            }
            course.set(Meaning.LENGTH, String.join(" + ", lengths), length.get());
        }
        draft.count(Size.MEETINGS, course.meetings() - before, entry.at(Meaning.MEETINGS));
        if (course.lengths() > 1 && course.lengths() != course.meetings()) {
            throw new BadCell(
                    entry.at(Meaning.LENGTH),
                    course.label() + " has the lengths of " + course.lengths() + " meetings, but meets "
                            + Names.count(course.meetings(), "time") + "; give one length for all, or one for each");
        }
    }

    private void readFeatures(Declaration declaration, Entry entry) throws BadCell {
        List<Cell> named = new ArrayList<>();
        entry.cells(Meaning.FEATURES).forEach(cell -> named.addAll(cell.items()));
        named.addAll(entry.ticked());
        for (Cell cell : named) {
            String name = cell.name();
            String spelling = features.computeIfAbsent(Lookalikes.key(name), any -> name);
            declaration.add(
                    Meaning.FEATURES,
                    List.of(draft.declare(NameKind.FEATURE, cell.with(spelling)).name()));
        }
    }
}
