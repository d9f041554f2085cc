package org.uctp.cli;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import org.uctp.exchange.out.Weekdays;
import org.uctp.solver.Algorithm;
import org.uctp.solver.model.Names;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with errors that name no Java type. */
final class Conversions {
    private Conversions() {}

    static <T> ITypeConverter<T> explaining(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    static <T> ITypeConverter<T> wholeNumber(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException(
                        "'" + text + (text.matches("[+-]?\\d+") ? "' is out of range" : "' is not a whole number"));
            }
        };
    }

    static DayOfWeek weekday(String name) {
        return Weekdays.named(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + name + "' is not a weekday; give its English name, such as Monday"));
    }

    static Algorithm algorithm(String id) {
        return Algorithm.withId(id.strip().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new IllegalArgumentException("there is no algorithm '" + id + "'; there are "
                        + Names.join(Arrays.stream(Algorithm.values())
                                .map(Algorithm::id)
                                .toList())));
    }
}
