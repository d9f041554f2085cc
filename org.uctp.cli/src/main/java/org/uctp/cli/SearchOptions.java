package org.uctp.cli;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.uctp.cli.cluster.Cluster;
import org.uctp.cli.cluster.Master;
import org.uctp.cli.terminal.ProgressBar;
import org.uctp.cli.terminal.Refusal;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Parameter;
import org.uctp.solver.Settings;
import org.uctp.solver.model.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that {@code solve} and {@code bench} share: the budget, the cluster, and each {@link Parameter}. */
final class SearchOptions {
    private static final int FIRST_PARAMETER_IN_HELP = 100;

    private final Map<Parameter, OptionSpec> parameters = new EnumMap<>(Parameter.class);

    @Option(
            names = "--time",
            paramLabel = "TIME",
            order = 10,
            description = "How long to search, as in 30s, 5m or 1h. It is 30s unless this or --iterations is given.")
    Duration time;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            order = 11,
            description = "How many iterations to search. Without --time, a seed then always gives the same result.")
    Long iterations;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            order = 30,
            description = "Search on this Apache Spark cluster, as in%nspark://HOST:7077. --threads then limits how"
                    + " many of its cores are taken.")
    Master master;

    @Spec
    void addParameters(CommandSpec spec) {
        for (Parameter parameter : Parameter.values()) {
            OptionSpec option = OptionSpec.builder("--" + parameter.id())
                    .type(Integer.class)
                    .paramLabel("N")
                    .order(FIRST_PARAMETER_IN_HELP + parameter.ordinal())
                    .description("For " + users(parameter) + ": " + parameter.meaning() + ". Default: "
                            + parameter.defaultValue()
                            + (parameter.appliesTo(Algorithm.TUNED) ? ", but tuned chooses for itself." : "."))
                    .build();
            parameters.put(parameter, option);
            spec.addOption(option);
        }
    }

    /** The cluster of {@code --spark}. {@code threads} is null unless it was given. */
    Cluster connect(Integer threads, ProgressBar bar) throws InterruptedException {
        if (threads != null && !master.standalone()) {
            throw new Refusal(
                    "--threads limits the cores of a spark:// master only, not of " + master.url() + "; leave it out");
        }
        Cluster cluster =
                Cluster.connect(master, threads == null ? OptionalInt.empty() : OptionalInt.of(threads), bar::println);
        bar.println("Using " + cluster.describe() + ".");
        return cluster;
    }

    /** Settings for each algorithm, with the parameters that it has. One that none of them has is refused. */
    List<Settings> settings(List<Algorithm> algorithms, UnaryOperator<Settings> rest) {
        parameters.forEach((parameter, option) -> {
            if (option.getValue() != null && algorithms.stream().noneMatch(parameter::appliesTo)) {
                throw new Refusal("--" + parameter.id() + " is a parameter of " + users(parameter) + ", not of "
                        + Names.join(algorithms.stream().map(Algorithm::id).toList())
                        + "; leave it out, or choose with --algorithm");
            }
        });
        try {
            return algorithms.stream()
                    .map(algorithm -> checked(rest.apply(settings(algorithm))))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new Refusal(e.getMessage());
        }
    }

    private Settings settings(Algorithm algorithm) {
        Settings settings = Settings.defaults().withAlgorithm(algorithm);
        settings = time == null ? settings : settings.withTime(time);
        settings = iterations == null ? settings : settings.withIterations(iterations);
        for (Map.Entry<Parameter, OptionSpec> entry : parameters.entrySet()) {
            Integer value = entry.getValue().getValue();
            if (value != null && entry.getKey().appliesTo(algorithm)) {
                settings = settings.with(entry.getKey(), value);
            }
        }
        return settings;
    }

    private static Settings checked(Settings settings) {
        settings.check();
        return settings;
    }

    private static String users(Parameter parameter) {
        return Names.join(Arrays.stream(Algorithm.values())
                .filter(parameter::appliesTo)
                .map(Algorithm::id)
                .toList());
    }
}
