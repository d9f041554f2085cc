package org.uctp.bench.micro;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Forecast;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Reach;
import org.uctp.solver.search.state.Schedule;

/** The steps of one move. Each call takes the next of all the feasible swaps of a complete timetable. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class MoveBenchmark {
    private final List<Swap> swaps = new ArrayList<>();
    private Schedule schedule;
    private Exchange move;
    private Reach reach;
    private Forecast forecast;
    private int turn;

    private record Swap(int meeting, int partner) {}

    @Setup
    public void findSwaps() {
        Timetable timetable = Sample.timetable();
        schedule = new Schedule(Instance.of(timetable.problem()));
        move = new Exchange(schedule);
        reach = new Reach(schedule);
        forecast = new Forecast(schedule);
        for (Meeting meeting : timetable.problem().meetings()) {
            if (!schedule.tryPlace(
                    meeting.index(), timetable.placement(meeting).orElseThrow().slot())) {
                throw new IllegalStateException(meeting.label() + " does not fit where the solver put it");
            }
        }
        for (int meeting = 0; meeting < schedule.instance.meetings; meeting++) {
            for (int partner = 0; partner < meeting; partner++) {
                Swap swap = new Swap(meeting, partner);
                if (schedule.start(meeting) != schedule.start(partner)
                        && moveFor(swap).make()) {
                    schedule.rollBack();
                    swaps.add(swap);
                }
            }
        }
        Collections.shuffle(swaps, new Random(1));
    }

    /** Pricing all slots for one meeting. */
    @Benchmark
    public long[] forecast() {
        return forecast.of(next().meeting());
    }

    @Benchmark
    public long price() {
        return moveFor(next()).price();
    }

    /** Making a swap and taking it back, so that every call meets the same timetable. */
    @Benchmark
    public boolean makeAndRollBack() {
        boolean made = moveFor(next()).make();
        schedule.rollBack();
        return made;
    }

    @Benchmark
    public boolean explore() {
        Swap swap = next();
        return reach.explore(swap.meeting(), schedule.start(swap.partner()));
    }

    private Swap next() {
        turn = turn + 1 == swaps.size() ? 0 : turn + 1;
        return swaps.get(turn);
    }

    private Exchange moveFor(Swap swap) {
        move.between(schedule.start(swap.meeting()), schedule.start(swap.partner()));
        move.add(swap.meeting());
        move.add(swap.partner());
        return move;
    }
}
