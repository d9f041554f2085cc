package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.RRule;
import net.fortuna.ical4j.model.property.Status;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Term;
import org.uctp.solver.model.Week;

/** A timetable as iCalendar (RFC 5545), with one weekly event for each placed meeting. */
final class Calendar {
    private final Selection selection;
    private final Dates dates;
    private final Term term;

    Calendar(Selection selection, Dates dates) {
        this.selection = selection;
        this.dates = dates;
        term = dates.term();
    }

    /** Writes the calendar as a revision of the one in the file that it is to replace, if there is one. */
    void write(Path replaced, OutputStream out) throws IOException {
        Property id = new XProperty(
                "X-UCTP-CALENDAR",
                id(term.zone() + " " + selection.only().map(Owner::label).orElse("")));
        Revision revision = Revision.after(replaced, id, Instant.now());
        ContentLines lines = new ContentLines(out);
        lines.write("BEGIN:VCALENDAR\r\nVERSION:2.0");
        lines.write(new ProdId("-//UCTP//Timetable//EN"));
        lines.write(id);
        lines.write(new XProperty("X-WR-CALNAME", Legible.text(selection.fullTitle())));
        lines.write(Zones.definition(term));
        Set<String> written = new HashSet<>();
        for (Entry entry : selection.entries()) {
            if (entry.isPlaced() && dates.of(entry.day()).isPresent()) {
                VEvent event = event(entry, dates.of(entry.day()).orElseThrow());
                event.addAll(revision.stamps(Status.VALUE_CONFIRMED));
                lines.write(event);
                written.add(uid(entry));
            }
        }
        for (String event : revision.cancelAllBut(written)) {
            lines.write(event);
        }
        lines.write("END:VCALENDAR");
    }

    private VEvent event(Entry entry, Dates.Series series) {
        Week week = entry.week();
        Course course = entry.course();
        LocalTime start = week.starts().get(entry.firstPeriod());
        LocalDateTime end =
                series.first().atTime(week.starts().get(entry.lastPeriod())).plusMinutes(week.minutes());
        Instant until =
                term.last().plusDays(1).atStartOfDay(term.zone()).toInstant().minusSeconds(1);
        VEvent event = new VEvent(false);
        event.add(new Uid(uid(entry)));
        event.add(new Summary(Legible.text(course.name() + (course.title().isEmpty() ? "" : " " + course.title()))));
        event.add(new Location(Legible.text(entry.where())));
        if (!entry.lecturers().isEmpty()) {
            event.add(new Description(Legible.text("Taught by " + Names.join(entry.lecturers()))));
        }
        event.add(Zones.time(Property.DTSTART, series.first().atTime(start), term.zone()));
        event.add(Zones.time(Property.DTEND, end, term.zone()));
        event.add(new RRule<Instant>("FREQ=WEEKLY;UNTIL=" + Zones.utc(until)));
        series.holidays().forEach(date -> event.add(Zones.time(Property.EXDATE, date.atTime(start), term.zone())));
        return event;
    }

    /** The same wherever and whenever the meeting is placed, and in whosever calendar, so an import never doubles it. */
    private String uid(Entry entry) {
        return id(entry.meeting().number() + " " + entry.course().name());
    }

    /** A term is known by the week in which it starts, so that its title, end and holidays may be revised. */
    private String id(String withinTerm) {
        LocalDate monday = term.first().with(DayOfWeek.MONDAY);
        return UUID.nameUUIDFromBytes(("uctp " + monday + " " + withinTerm).getBytes(UTF_8))
                .toString();
    }
}
