package org.uctp.bench.scale;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Solves a generated university up to its first complete timetable: once for the times, and again for the heap. */
@Command(name = "scale", description = "Measure the time and heap that a generated university takes to complete.")
public final class ScaleCommand implements Callable<Integer> {
    private static final int MEETINGS_A_FACTOR = 3_100;
    private static final int HEAP_SAMPLES = 20;

    @Spec
    CommandSpec spec;

    @Option(names = "--factor", description = "1 is 2,000 courses, 20,000 students and 100 rooms.")
    int factor = 1;

    @Option(names = "--seed", description = "For the university and for the search.")
    long seed = 1;

    @Option(names = "--threads", description = "The solver's threads.")
    int threads = 1;

    @Option(names = "--seconds", description = "When to give up.")
    int seconds = 60;

    @Option(names = "--no-heap", description = "Leave out the second run, which measures the heap.")
    boolean noHeap;

    private record Timing(Result result, long nanosToComplete, long nanos) {}

    @Override
    public Integer call() {
        int most = Limits.MEETINGS / MEETINGS_A_FACTOR;
        if (factor < 1 || factor > most) {
            throw new ParameterException(spec.commandLine(), "the factor must be from 1 to " + most);
        }
        Settings settings =
                Settings.defaults().withSeed(seed).withThreads(threads).withTime(Duration.ofSeconds(seconds));
        Problem problem = University.generate(factor, seed).problem();
        describe(problem);
        long problemBytes = LiveHeap.now();
        Duration time = time(problem, settings);
        if (!noHeap && !time.isZero()) {
            long peak = LiveHeap.peakDuring(() -> solve(problem, settings), time.dividedBy(HEAP_SAMPLES));
            print("peak live heap: %.0f MB, of which the problem is %.0f MB", peak / 1e6, problemBytes / 1e6);
        }
        return time.isZero() ? 1 : 0;
    }

    /** Prints the times, and returns that of the whole call, or zero if the timetable is incomplete. */
    private Duration time(Problem problem, Settings settings) {
        Timing timing = solve(problem, settings);
        int unplaced = timing.result().score().unplaced().size();
        if (unplaced > 0) {
            print("incomplete: %,d meetings unplaced after %.2f s", unplaced, timing.nanos() / 1e9);
            return Duration.ZERO;
        }
        print("first complete timetable: %.2f s", timing.nanosToComplete() / 1e9);
        print(
                "whole solve call: %.2f s, penalty %,d",
                timing.nanos() / 1e9, timing.result().score().penalty());
        return Duration.ofNanos(timing.nanos());
    }

    private static Timing solve(Problem problem, Settings settings) {
        Solver solver = new Solver(settings);
        AtomicLong toComplete = new AtomicLong();
        long start = System.nanoTime();
        Result result = solver.solve(problem, progress -> {
            if (progress.unplaced() == 0) {
                toComplete.compareAndSet(0, System.nanoTime() - start);
                solver.stop();
            }
        });
        return new Timing(result, toComplete.get(), System.nanoTime() - start);
    }

    private void describe(Problem problem) {
        int periods = problem.meetings().stream().mapToInt(Meeting::length).sum();
        print(
                "%,d courses, %,d meetings, %,d students, %,d lecturers, %,d rooms %.0f%% full",
                problem.courses().size(),
                problem.meetings().size(),
                problem.attendees(Attendee.Kind.STUDENT).size(),
                problem.attendees(Attendee.Kind.LECTURER).size(),
                problem.rooms().size(),
                100.0 * periods / problem.rooms().size() / problem.week().slots());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private void print(String format, Object... values) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }
}
