package org.uctp.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.uctp.solver.model.Timetable;

/**
 * OR-Tools CP-SAT, on the {@link SlotModel}.
 *
 * <p>Its default portfolio is meant for eight cores or more. On one it is a single tree search without any large
 * neighbourhood search, so the subsolvers that suit this problem run in turn, each with all the threads:
 *
 * <ol>
 *   <li>Feasibility jump, and clause learning without and with presolve, take turns at the hard rules alone.
 *   <li>That timetable is extended to a complete hint for the model with the soft rules.
 *   <li>The large neighbourhood searches lower the penalty for the rest of the time.
 * </ol>
 *
 * <p>The LP, probing and symmetry detection are off: they serve proofs, and here only the timetable counts.
 */
public final class CpSat implements Peer {
    /** The share of the time for each of the first turns at the hard rules. */
    private static final double FIRST_TURN = 0.07;

    /** A peer that is ready to solve: its native library is loaded. */
    public CpSat() {
        Loader.loadNativeLibraries();
    }

    @Override
    public Answer solve(Socha problem, Duration time, int seed, int threads, Consumer<Supplier<Timetable>> listener) {
        long deadline = System.nanoTime() + time.toNanos();
        SatParameters lean = SatParameters.newBuilder()
                .setRandomSeed(seed)
                .setNumWorkers(threads)
                .setCatchSigintSignal(false)
                .setLinearizationLevel(0)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setUseSatInprocessing(false)
                .setMaxPresolveIterations(1)
                .build();
        SlotModel model = new SlotModel(problem);
        CpSolverResponse first = satisfy(model, lean, deadline, listener);
        if (!found(first)) {
            return new Answer(Timetable.empty(problem.problem()), OptionalLong.empty());
        }
        model.minimisePenalty();
        model.hint(first);
        CpSolverResponse start =
                search(model, lean.toBuilder().setFixVariablesToTheirHintedValue(true), deadline, listener);
        if (!found(start)) {
            return new Answer(model.timetable(first), OptionalLong.empty());
        }
        CpSolverResponse best = improve(model, start, lean, deadline, listener);
        return new Answer(model.timetable(best), OptionalLong.of(Math.round(best.getObjectiveValue())));
    }

    /** Each way fails on some instance that another solves in seconds. The turns double in length each round. */
    private static CpSolverResponse satisfy(
            SlotModel model, SatParameters lean, long deadline, Consumer<Supplier<Timetable>> listener) {
        List<SatParameters.Builder> ways = List.of(
                lean.toBuilder().setCpModelPresolve(false).setUseLsOnly(true),
                lean.toBuilder().setCpModelPresolve(false),
                lean.toBuilder());
        long turn = (long) (FIRST_TURN * (deadline - System.nanoTime()));
        for (int seed = lean.getRandomSeed(); ; seed++) {
            for (SatParameters.Builder way : ways) {
                long end = Math.min(deadline, System.nanoTime() + turn);
                CpSolverResponse response = search(model, way.setRandomSeed(seed), end, listener);
                if (response.getStatus() != CpSolverStatus.UNKNOWN || System.nanoTime() >= deadline) {
                    return response;
                }
            }
            turn *= 2;
        }
    }

    /** CP-SAT gives up early when its steps are long, so it is started again while there is time. */
    private static CpSolverResponse improve(
            SlotModel model,
            CpSolverResponse start,
            SatParameters lean,
            long deadline,
            Consumer<Supplier<Timetable>> listener) {
        CpSolverResponse best = start;
        for (int seed = lean.getRandomSeed(); deadline - System.nanoTime() > 0; seed++) {
            model.hint(best);
            CpSolverResponse next = search(
                    model,
                    lean.toBuilder()
                            .setRandomSeed(seed)
                            .setCpModelPresolve(false)
                            .addFilterSubsolvers("*_lns"),
                    deadline,
                    listener);
            if (next.getStatus() == CpSolverStatus.OPTIMAL) {
                return next;
            }
            best = found(next) && next.getObjectiveValue() <= best.getObjectiveValue() ? next : best;
        }
        return best;
    }

    private static boolean found(CpSolverResponse response) {
        return response.getStatus() == CpSolverStatus.FEASIBLE || response.getStatus() == CpSolverStatus.OPTIMAL;
    }

    private static CpSolverResponse search(
            SlotModel model, SatParameters.Builder parameters, long deadline, Consumer<Supplier<Timetable>> listener) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .mergeFrom(parameters.build())
                .setMaxTimeInSeconds(Math.max(0, (deadline - System.nanoTime()) / 1e9));
        CpSolverStatus status = solver.solve(model.model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                int[] slotOf = model.slots(this::booleanValue);
                listener.accept(() -> model.timetable(slotOf));
            }
        });
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refuses the model: " + solver.getSolutionInfo());
        }
        return solver.response();
    }
}
