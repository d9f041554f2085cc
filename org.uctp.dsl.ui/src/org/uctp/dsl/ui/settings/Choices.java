package org.uctp.dsl.ui.settings;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Parameter;
import org.uctp.solver.Settings;

/**
 * The solver's settings as the user typed them, under the names of the command line's flags.
 *
 * @param values the fields that are filled in; the solver decides on the others
 */
public record Choices(Map<String, String> values) {
    /** Nothing chosen. */
    static final Choices NONE = new Choices(Map.of());

    static final String ALGORITHM = "algorithm";
    static final String SECONDS = "seconds";
    static final String ITERATIONS = "iterations";
    static final String SEED = "seed";
    static final String THREADS = "threads";

    /** Copies the values, without the blank ones. */
    public Choices {
        Map<String, String> filled = new HashMap<>(values);
        filled.replaceAll((key, value) -> value.strip());
        filled.values().removeIf(String::isEmpty);
        values = Map.copyOf(filled);
    }

    Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    Algorithm algorithm() {
        return get(ALGORITHM).flatMap(Algorithm::withId).orElse(Algorithm.TUNED);
    }

    /** What is wrong with the choices, in a sentence. */
    Optional<String> fault() {
        try {
            toSettings();
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(sentence(e.getMessage()) + ".");
        }
    }

    static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /**
     * The settings.
     *
     * @throws IllegalArgumentException if a value is no number, or is out of range
     */
    public Settings toSettings() {
        Settings settings = Settings.defaults().withAlgorithm(algorithm());
        settings = get(SECONDS).map(Choices::duration).map(settings::withTime).orElse(settings);
        settings = whole(ITERATIONS).map(settings::withIterations).orElse(settings);
        settings = whole(SEED).map(settings::withSeed).orElse(settings);
        settings = small(THREADS).map(settings::withThreads).orElse(settings);
        for (Parameter parameter : Parameter.values()) {
            Optional<Integer> value = parameter.appliesTo(algorithm()) ? small(parameter.id()) : Optional.empty();
            if (value.isPresent()) {
                settings = settings.with(parameter, value.get());
            }
        }
        settings.check();
        return settings;
    }

    /** The choices that apply to a re-solve, which always uses the tuned algorithm. */
    public Choices forRevising() {
        if (algorithm() == Algorithm.TUNED) {
            return this;
        }
        Map<String, String> general = new HashMap<>(values);
        general.keySet().retainAll(List.of(SECONDS, SEED, THREADS));
        return new Choices(general);
    }

    private static Duration duration(String seconds) {
        if (!seconds.matches("\\d{1,9}(\\.\\d{1,3})?")) {
            throw new IllegalArgumentException("the time must be a number of seconds, such as 30, not " + seconds);
        }
        return Duration.ofMillis(new BigDecimal(seconds).movePointRight(3).longValueExact());
    }

    private Optional<Long> whole(String key) {
        try {
            return get(key).map(Long::parseLong);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    key.replace('-', ' ') + " must be a whole number, not " + values.get(key), e);
        }
    }

    private Optional<Integer> small(String key) {
        return whole(key).map(value -> {
            if (value != value.intValue()) {
                throw new IllegalArgumentException(key.replace('-', ' ') + " cannot be as much as " + value);
            }
            return value.intValue();
        });
    }
}
