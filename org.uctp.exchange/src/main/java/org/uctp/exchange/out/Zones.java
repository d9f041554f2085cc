package org.uctp.exchange.out;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Locale;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.component.Daylight;
import net.fortuna.ical4j.model.component.Observance;
import net.fortuna.ical4j.model.component.Standard;
import net.fortuna.ical4j.model.component.VTimeZone;
import net.fortuna.ical4j.model.parameter.TzId;
import net.fortuna.ical4j.model.property.TzOffsetFrom;
import net.fortuna.ical4j.model.property.TzOffsetTo;
import net.fortuna.ical4j.model.property.XProperty;
import org.uctp.solver.model.Term;

/**
 * Writes time zones from Java's own rules. iCal4j's registry of zones is never used: it is global to the process, and
 * a setting can make it fetch from the network.
 */
final class Zones {
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private Zones() {}

    /** A time by the zone's clocks. iCal4j's own classes for these would look the zone up in the registry. */
    static Property time(String name, LocalDateTime time, ZoneId zone) {
        return new XProperty(name, LOCAL.format(time)).add(new TzId(zone.getId()));
    }

    static String utc(Instant instant) {
        return LOCAL.format(instant.atOffset(ZoneOffset.UTC)) + "Z";
    }

    /** The clock changes of the term, and of the year before, so that both summer and winter time are defined. */
    static VTimeZone definition(Term term) {
        ZoneRules rules = term.zone().getRules();
        Instant from = term.first().minusYears(1).atStartOfDay(term.zone()).toInstant();
        Instant until = term.last().plusDays(2).atStartOfDay(term.zone()).toInstant();
        VTimeZone zone = new VTimeZone();
        zone.add(new net.fortuna.ical4j.model.property.TzId(term.zone().getId()));
        ZoneOffsetTransition change = rules.nextTransition(from);
        if (change == null || !change.getDateTimeAfter().toLocalDate().isBefore(term.first())) {
            zone.add(observance(rules, from, rules.getOffset(from))); // No change tells the offset at the term's start.
        }
        while (change != null && change.getInstant().isBefore(until)) {
            zone.add(observance(rules, change.getInstant(), change.getOffsetBefore()));
            change = rules.nextTransition(change.getInstant());
        }
        return zone;
    }

    private static Observance observance(ZoneRules rules, Instant start, ZoneOffset before) {
        Observance observance = rules.isDaylightSavings(start) ? new Daylight() : new Standard();
        observance.add(new XProperty(Property.DTSTART, LOCAL.format(start.atOffset(before))));
        observance.add(new TzOffsetFrom(before));
        observance.add(new TzOffsetTo(rules.getOffset(start)));
        return observance;
    }
}
