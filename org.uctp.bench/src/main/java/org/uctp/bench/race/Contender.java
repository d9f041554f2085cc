package org.uctp.bench.race;

import java.time.Duration;
import java.util.Locale;
import org.uctp.bench.peers.CpSat;
import org.uctp.bench.peers.Peer;
import org.uctp.bench.peers.Socha;
import org.uctp.bench.peers.Timefold;
import org.uctp.solver.Settings;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/** The solvers that race. */
enum Contender {
    UCTP("UCTP"),
    TIMEFOLD("Timefold Solver"),
    CPSAT("OR-Tools CP-SAT");

    final String title;

    Contender(String title) {
        this.title = title;
    }

    /** Solves a problem. The clock starts with the problem in memory, so each pays for building its own model. */
    Trace solve(Problem problem, Duration time, int seed, int threads) {
        if (this == UCTP) {
            return solve(
                    problem, Settings.defaults().withTime(time).withSeed(seed).withThreads(threads));
        }
        Peer peer = this == TIMEFOLD ? new Timefold() : new CpSat();
        Socha tables = new Socha(problem);
        Recorder recorder = new Recorder();
        return recorder.finish(
                peer.solve(tables, time, seed, threads, recorder::note).timetable());
    }

    private static Trace solve(Problem problem, Settings settings) {
        Recorder recorder = new Recorder();
        Timetable result = new Solver(settings)
                .solve(problem, progress -> {
                    if (progress.unplaced() == 0) {
                        recorder.note(progress::best);
                    }
                })
                .timetable();
        return recorder.finish(result);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
