package org.uctp.cli.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.uctp.cli.terminal.Refusal;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Parameter;
import org.uctp.solver.Settings;

/** Every algorithm on every instance, {@code repeats} times. The algorithms have the same budget. */
public record Study(List<Instance> instances, List<Settings> algorithms, int repeats, long seed) {
    private static final int MOST_REPEATS = 10_000;
    /** Seeds stay short enough for a spreadsheet to show every digit. */
    private static final long SEED_MASK = Integer.MAX_VALUE;

    public Study {
        if (repeats < 1 || repeats > MOST_REPEATS) {
            throw new Refusal("--runs must be from 1 to " + MOST_REPEATS + ", but is " + repeats);
        }
        // Names become file names, in which some systems ignore case.
        Map<String, Instance> byName = new HashMap<>();
        for (Instance instance : instances) {
            Instance namesake = byName.put(instance.name().toLowerCase(Locale.ROOT), instance);
            if (namesake != null) {
                throw new Refusal(
                        instance.file(),
                        "this and " + namesake.file() + " would both be the instance " + instance.name()
                                + "; rename one, or leave it out");
            }
        }
    }

    /** All first runs, then all second ones, and so on: a study that is cut short is still a fair one. */
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (int number = 1; number <= repeats; number++) {
            for (Instance instance : instances) {
                for (Settings settings : algorithms) {
                    runs.add(new Run(instance, settings.withSeed(seedOf(number)), number));
                }
            }
        }
        return runs;
    }

    public List<String> algorithmIds() {
        return algorithms.stream().map(settings -> settings.algorithm().id()).toList();
    }

    /** The values of the parameters that the algorithm has, as options. Tuned chooses those not given. */
    public static String parameters(Settings settings) {
        String options = Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.appliesTo(settings.algorithm()))
                .filter(parameter -> settings.algorithm() != Algorithm.TUNED
                        || settings.given(parameter).isPresent())
                .map(parameter -> "--" + parameter.id() + " " + settings.get(parameter))
                .collect(Collectors.joining(" "));
        return options.isEmpty() ? "self-tuning" : options;
    }

    /** The study's seed is scrambled first, so that studies with seeds 1 and 2 share no runs. */
    private long seedOf(int number) {
        return (new SplittableRandom(seed).nextLong() + number) & SEED_MASK;
    }
}
