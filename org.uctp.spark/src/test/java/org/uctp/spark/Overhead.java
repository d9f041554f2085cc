package org.uctp.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures what a task costs beyond its search: the time until a wave of two runs is saved, less the search's own. The
 * first wave also pays for starting the executors. A second study of very short runs finds how many results a second the
 * driver can take at least. Run it from the checkout, with an instance that takes the whole time, and that time.
 */
final class Overhead {
    private static final String FULL_SPEED = "-XX:+TieredCompilation";
    private static final int SHORT_RUNS = 50;
    private static final int SECONDS_COLUMN = 6;

    private Overhead() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("uctp");
        Path instance = Path.of(arguments[0]);
        String bench = "bench "
                + Files.copy(instance, folder.resolve(instance.getFileName())).getFileName() + " --threads 2";
        try (Standalone cluster = new Standalone(folder.resolve("cluster"))) {
            List<Double> saved = study(cluster, bench + " --out long --time " + arguments[1], 4, folder);
            double searched = Files.readAllLines(folder.resolve("long/runs.csv")).stream()
                    .skip(1)
                    .mapToDouble(row -> Double.parseDouble(row.split(",")[SECONDS_COLUMN]))
                    .min()
                    .orElseThrow();
            printOverhead("An executor's first task", saved.get(1), searched);
            printOverhead("Its next", saved.get(3) - saved.get(1), searched);

            saved = study(cluster, bench + " --time 1ms --out short", SHORT_RUNS, folder);
            System.out.printf(
                    "Runs of 1 ms: %.1f saved a second.%n",
                    (SHORT_RUNS - 1) / (saved.get(SHORT_RUNS - 1) - saved.get(0)));
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void printOverhead(String task, double taken, double searched) {
        double overhead = taken - searched;
        System.out.printf("%s: %.2f s over %.1f s, or %.1f%%.%n", task, overhead, searched, 100 * overhead / searched);
    }

    /** The seconds after the job's start at which the runs were saved. */
    private static List<Double> study(Standalone cluster, String command, int runs, Path folder) throws IOException {
        long launched = System.nanoTime();
        try (Driver driver = new Driver(cluster.uctp(command + " --runs " + runs, FULL_SPEED), folder)) {
            driver.await(runs + " runs ");
            long began = System.nanoTime();
            System.out.printf("The study began after %.1f s.%n", (began - launched) / 1e9);
            List<Double> saved = new ArrayList<>();
            while (saved.size() < runs) {
                driver.await((saved.size() + 1) + "/" + runs + " ");
                saved.add((System.nanoTime() - began) / 1e9);
            }
            return saved;
        }
    }
}
