package org.uctp.dsl.document;

import com.google.common.primitives.Ints;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.uctp.dsl.uctp.Clock;
import org.uctp.dsl.uctp.Count;
import org.uctp.dsl.uctp.Date;

/** Reads the values of clauses. A value that is faulty is reported, and comes back empty. */
final class Values {
    static final int MINUTES_A_DAY = 24 * 60;

    private final Findings findings;

    Values(Findings findings) {
        this.findings = findings;
    }

    /** The value of a clause that may be given once. */
    <T extends EObject> Optional<T> once(List<T> given, String keyword) {
        for (int i = 1; i < given.size(); i++) {
            findings.error(Codes.REPEATED_CLAUSE, given.get(i), "'" + keyword + "' is given twice here; keep one");
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
    }

    Optional<Integer> number(Count count, int least, int most, String what) {
        Optional<Integer> number = number(count).filter(value -> value >= least && value <= most);
        if (number.isEmpty()) {
            findings.error(
                    Codes.BAD_NUMBER,
                    count,
                    what + " must be from " + least + " to " + grouped(most) + ", not " + count.getValue());
        }
        return number;
    }

    /** The number, unless it is too large for anything. Nothing is reported. */
    static Optional<Integer> number(Count count) {
        return Optional.ofNullable(Ints.tryParse(count.getValue()));
    }

    /** A clock time, in minutes from midnight. 24:00 is the day's end. */
    Optional<Integer> minutes(Clock clock) {
        String[] parts = clock.getValue().split(":");
        int minutes = Integer.parseInt(parts[1]);
        int total = 60 * Integer.parseInt(parts[0]) + minutes;
        if (minutes >= 60 || total > MINUTES_A_DAY) {
            findings.error(Codes.BAD_TIME, clock, clock.getValue() + " is no time of day; use 00:00 to 24:00");
            return Optional.empty();
        }
        return Optional.of(total);
    }

    Optional<LocalDate> date(Date date) {
        try {
            return Optional.of(LocalDate.parse(date.getValue()));
        } catch (DateTimeException noDate) {
            findings.error(Codes.BAD_DATE, date, "there is no date " + date.getValue() + "; write year-month-day");
            return Optional.empty();
        }
    }

    static String clock(int minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
