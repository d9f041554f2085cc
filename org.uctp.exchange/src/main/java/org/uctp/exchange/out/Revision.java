package org.uctp.exchange.out;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.LastModified;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Status;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;

/**
 * What makes a calendar program prefer this export to an earlier one. It replaces an event only by one with a higher
 * sequence number, and removes one only when it is cancelled.
 */
final class Revision {
    /** The sequence number counts seconds from here, so it rises even where the earlier export is not at hand. */
    private static final Instant ORIGIN = Instant.parse("2025-01-01T00:00:00Z");

    private static final Pattern SEQUENCE = Pattern.compile("^SEQUENCE:(\\d{1,9})$", Pattern.MULTILINE);
    private static final Pattern EVENT =
            Pattern.compile("^BEGIN:VEVENT\\R(UID:([-0-9a-f]+)\\R(?s:.*?))^END:VEVENT$", Pattern.MULTILINE);
    private static final Pattern STAMP = Pattern.compile("(DTSTAMP|LAST-MODIFIED|SEQUENCE|STATUS):");

    private final String earlier;
    private final Instant now;
    private final int sequence;

    private Revision(String earlier, Instant now) {
        this.earlier = earlier;
        this.now = now;
        int last = SEQUENCE.matcher(earlier)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(-1);
        sequence = Math.max(last + 1, (int) ChronoUnit.SECONDS.between(ORIGIN, now));
    }

    /** The revision of what the file holds, if that is the calendar with this id; otherwise a first one. */
    static Revision after(Path file, Property id, Instant now) {
        String text = Files.isRegularFile(file) ? ContentLines.unfold(textOf(file)) : "";
        List<String> lines = text.lines().map(String::stripTrailing).toList();
        return new Revision(lines.contains(id.toString().strip()) ? String.join("\n", lines) : "", now);
    }

    private static String textOf(Path file) {
        try {
            return TextFiles.read(file);
        } catch (BadFileException notACalendar) {
            return "";
        }
    }

    List<Property> stamps(String status) {
        return List.of(
                new DtStamp(Zones.utc(now)),
                new LastModified(Zones.utc(now)),
                new Sequence(sequence),
                new Status(status));
    }

    /** The earlier export's other events, as cancelled. */
    List<String> cancelAllBut(Set<String> uids) {
        return EVENT.matcher(earlier)
                .results()
                .filter(event -> !uids.contains(event.group(2)))
                .map(event -> cancel(event.group(1)))
                .toList();
    }

    private String cancel(String properties) {
        Stream<String> kept =
                properties.lines().filter(line -> !STAMP.matcher(line).lookingAt());
        Stream<String> renewed = stamps(Status.VALUE_CANCELLED).stream()
                .map(stamp -> stamp.toString().strip());
        return Stream.concat(kept, renewed).collect(Collectors.joining("\n", "BEGIN:VEVENT\n", "\nEND:VEVENT"));
    }
}
