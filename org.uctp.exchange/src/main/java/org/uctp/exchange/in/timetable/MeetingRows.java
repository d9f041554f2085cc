package org.uctp.exchange.in.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.document.Codes;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Size;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.LoadedTimetable;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Entries;
import org.uctp.exchange.in.table.Entry;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Message;
import org.uctp.exchange.in.table.Messages;
import org.uctp.exchange.in.table.Table;
import org.uctp.exchange.in.table.TableCheck;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;

/** Reads a row for each meeting. As with a saved timetable, it keeps what still fits the problem and reports the rest. */
public final class MeetingRows {
    /** What a row says; its cell is the course's. The length is 0 if it is not given. */
    private record Booking(Cell cell, Course course, Optional<Placement> placement, int length) {}

    private final Problem problem;
    private final Messages faults = new Messages();
    private final List<Finding> misfits = new ArrayList<>();
    private final NameLookup<Course> courses;
    private final NameLookup<Room> rooms;
    private final SlotCells slots;
    private final Map<Integer, Booking> bookings = new HashMap<>();
    private final List<Booking> unnumbered = new ArrayList<>();
    private int rows;

    private MeetingRows(Problem problem) {
        this.problem = problem;
        courses = new NameLookup<>(problem.courses(), Course::name);
        rooms = new NameLookup<>(problem.rooms(), Room::name);
        slots = new SlotCells(problem.week(), this::misfit);
    }

    public static LoadedTimetable read(Table table, Problem problem) throws BadFileException {
        return new MeetingRows(problem).fit(table);
    }

    private LoadedTimetable fit(Table table) throws BadFileException {
        TableCheck check = new TableCheck(table, faults);
        if (check.isReadable()) {
            check.warnOfRowsAbove();
            Entries.read(table, faults, this::read);
        }
        for (Message message : faults.list()) {
            if (message.severity() == Finding.Severity.ERROR) {
                throw new BadFileException(
                        message.source(), Math.max(1, message.row()), Math.max(1, message.column()), message.text());
            }
            misfit(new Cell(message.source(), message.row(), message.column(), "", ""), message.text());
        }
        numberTheRest();
        for (Meeting meeting : problem.meetings()) {
            if (!bookings.containsKey(meeting.index())) {
                misfit(table.headerOf(Meaning.COURSE), meeting.label() + " has no row, so it is unplaced");
            }
        }
        misfits.sort(Comparator.comparingInt(Finding::line));
        Timetable timetable = Timetable.of(problem, meeting -> Optional.ofNullable(bookings.get(meeting.index()))
                .flatMap(Booking::placement));
        return new LoadedTimetable(timetable, List.copyOf(misfits));
    }

    private void read(Entry entry) throws BadCell {
        Optional<Course> course = courses.find(entry, Meaning.COURSE);
        Cell cell = course.isPresent() ? entry.at(Meaning.COURSE) : entry.require(Meaning.COURSE, "course");
        rows++;
        if (rows > Size.MEETINGS.most()) {
            throw new BadCell(cell, Size.MEETINGS, rows);
        }
        if (course.isEmpty()) {
            misfit(cell, "the problem has no course " + Cell.show(cell.text()) + ", so this row is left out");
            return;
        }
        Optional<Integer> slot = slots.slot(entry);
        Optional<Placement> placement =
                slot.isEmpty() ? Optional.empty() : Optional.of(new Placement(slot.get(), room(course.get(), entry)));
        Booking booking = new Booking(cell, course.get(), placement, length(entry));
        Optional<Cell> number = entry.cell(Meaning.MEETING);
        if (number.isPresent()) {
            bookNumbered(booking, number.get().number("a meeting's number", 1, Limits.MEETINGS));
        } else {
            unnumbered.add(booking);
        }
    }

    /** The problem says how long a meeting is, so a length in hours or minutes does no harm. */
    private static int length(Entry entry) {
        return entry.cell(Meaning.LENGTH)
                .map(cell -> cell.text().replaceFirst("[.,]0+$", ""))
                .filter(text -> text.matches("\\d{1,2}"))
                .map(Integer::parseInt)
                .filter(length -> length <= Limits.PERIODS)
                .orElse(0);
    }

    private Optional<Room> room(Course course, Entry entry) throws BadCell {
        Optional<Cell> cell = entry.subject(Meaning.ROOM);
        Optional<Room> room = rooms.find(entry, Meaning.ROOM);
        if (course.online()) {
            room.ifPresent(given -> misfit(
                    entry.at(Meaning.ROOM),
                    "course " + Names.quote(course.name()) + " is online, so it keeps its time and gives up its room"));
            return Optional.empty();
        }
        if (room.isEmpty() && cell.isPresent() && !cell.get().isBlank()) {
            misfit(
                    cell.get(),
                    "the problem has no room " + Cell.show(cell.get().text())
                            + ", so this row's meeting keeps its time but has no room");
        }
        return room;
    }

    private void bookNumbered(Booking booking, int number) throws BadCell {
        List<Meeting> meetings = problem.meetingsOf(booking.course());
        if (number > meetings.size()) {
            leaveOut(booking);
            return;
        }
        Meeting meeting = meetings.get(number - 1);
        Booking earlier = bookings.get(meeting.index());
        if (earlier == null) {
            book(meeting, booking);
        } else if (!earlier.placement().equals(booking.placement())) {
            throw new BadCell(
                    booking.cell(),
                    meeting.label() + " has another time or room in row "
                            + earlier.cell().row() + "; keep one row, or number the meetings apart");
        }
    }

    /** Rows without a meeting's number get the meeting that suits them best, and of those the first. */
    private void numberTheRest() {
        Set<List<Object>> seen = new HashSet<>();
        for (Booking booking : unnumbered) {
            if (booking.placement().isPresent()
                    && !seen.add(
                            List.of(booking.course().name(), booking.placement().get()))) {
                continue;
            }
            List<Meeting> meetings = problem.meetingsOf(booking.course());
            if (meetings.stream().anyMatch(meeting -> continues(meeting, booking))) {
                continue;
            }
            meetings.stream()
                    .filter(meeting -> !bookings.containsKey(meeting.index()))
                    .max(Comparator.comparingInt((Meeting meeting) -> suitability(meeting, booking))
                            .thenComparing(Meeting::number, Comparator.reverseOrder()))
                    .ifPresentOrElse(meeting -> book(meeting, booking), () -> leaveOut(booking));
        }
    }

    /** Whether the row is for a later period of a long meeting, as where a timetable has a row for each period. */
    private boolean continues(Meeting meeting, Booking booking) {
        Optional<Placement> first =
                Optional.ofNullable(bookings.get(meeting.index())).flatMap(Booking::placement);
        return first.isPresent()
                && booking.placement()
                        .filter(later -> later.room().equals(first.get().room())
                                && problem.week()
                                        .span(first.get().slot(), meeting.length())
                                        .contains(later.slot()))
                        .isPresent();
    }

    private int suitability(Meeting meeting, Booking booking) {
        int slot = booking.placement().map(Placement::slot).orElse(0);
        int pinned = problem.pinsOf(meeting).stream()
                .flatMapToInt(pin -> pin.slot().stream())
                .map(at -> booking.placement().isPresent() && at == slot ? 1 : -1)
                .findFirst()
                .orElse(0);
        return (booking.length() == meeting.length() ? 8 : 0)
                + 2 * pinned
                + (problem.week().holds(slot, meeting.length()) ? 1 : 0);
    }

    private void book(Meeting meeting, Booking booking) {
        bookings.put(meeting.index(), booking);
        if (booking.placement().isPresent() && booking.length() > 0 && booking.length() != meeting.length()) {
            misfit(
                    booking.cell(),
                    meeting.label() + " lasts " + Names.count(meeting.length(), "period") + ", not " + booking.length()
                            + "; it keeps its start");
        }
    }

    private void leaveOut(Booking booking) {
        misfit(
                booking.cell(),
                "course " + Names.quote(booking.course().name()) + " meets only "
                        + Names.count(booking.course().lengths().size(), "time") + ", so this row is left out");
    }

    private void misfit(Cell cell, String message) {
        misfits.add(new Finding(
                Finding.Severity.WARNING,
                Codes.MISFIT,
                false,
                new Span(0, 0),
                Math.max(1, cell.row()),
                Math.max(1, cell.column()),
                message));
    }
}
