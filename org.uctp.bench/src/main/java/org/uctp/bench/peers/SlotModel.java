package org.uctp.bench.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.uctp.solver.model.Timetable;

/**
 * The model for CP-SAT: one Boolean for each meeting and slot, and none for rooms, which spares it their symmetry.
 *
 * <ul>
 *   <li>Each meeting has exactly one slot.
 *   <li>Equal students are one group. In each slot a group is either free or at exactly one meeting, which is the clique
 *       form of the clash rule and defines the literals that the soft rules need.
 *   <li>Meetings with the same choice of rooms are counted together in each slot, and the counts are limited over the
 *       Hall sets of {@link RoomMatching}. That is exact, so the rooms can always be matched afterwards.
 *   <li>Each long run and lone class is a clause with a Boolean that pays for it.
 * </ul>
 */
final class SlotModel {
    final CpModel model = new CpModel();

    private final Socha problem;
    private final RoomMatching matching;

    /** By meeting and slot. */
    final BoolVar[][] at;

    /** By group and slot. */
    private final BoolVar[][] free;

    /** The hard rules alone. */
    SlotModel(Socha problem) {
        this.problem = problem;
        matching = new RoomMatching(problem);
        at = weeks(problem.meetings);
        free = weeks(problem.groups.size());
        Arrays.stream(at).forEach(model::addExactlyOne);
        for (int group = 0; group < free.length; group++) {
            for (int slot = 0; slot < Socha.SLOTS; slot++) {
                List<Literal> options = literals(problem.groups.get(group).meetings(), slot);
                options.add(free[group][slot]);
                model.addExactlyOne(options);
            }
        }
        limitRooms();
    }

    /** Adds the soft rules, as the objective. */
    void minimisePenalty() {
        LinearExprBuilder penalty = LinearExpr.newBuilder();
        for (int group = 0; group < free.length; group++) {
            for (int first = 0; first < Socha.SLOTS; first += Socha.PERIODS) {
                for (Literal cost : costsOfDay(Arrays.copyOfRange(free[group], first, first + Socha.PERIODS))) {
                    penalty.addTerm(cost, problem.groups.get(group).size());
                }
            }
        }
        model.minimize(penalty);
    }

    /** Makes a solution the hint, for as many variables as it has. */
    void hint(CpSolverResponse solution) {
        model.getBuilder()
                .clearSolutionHint()
                .getSolutionHintBuilder()
                .addAllVars(
                        IntStream.range(0, solution.getSolutionCount()).boxed().toList())
                .addAllValues(solution.getSolutionList());
    }

    /** By meeting: its slot in a solution. */
    int[] slots(Predicate<BoolVar> isTrue) {
        return Arrays.stream(at)
                .mapToInt(slots -> IntStream.range(0, Socha.SLOTS)
                        .filter(slot -> isTrue.test(slots[slot]))
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    Timetable timetable(CpSolverResponse solution) {
        return timetable(slots(variable -> solution.getSolution(variable.getIndex()) == 1));
    }

    Timetable timetable(int[] slotOf) {
        return problem.timetable(slotOf, matching.roomsFor(slotOf));
    }

    private void limitRooms() {
        Map<BitSet, BitSet> meetingsByChoice = new LinkedHashMap<>();
        for (int meeting = 0; meeting < problem.meetings; meeting++) {
            meetingsByChoice
                    .computeIfAbsent(problem.fitting.get(meeting), choice -> new BitSet())
                    .set(meeting);
        }
        List<BitSet> hallSets = matching.hallSets();
        for (int slot = 0; slot < Socha.SLOTS; slot++) {
            Map<BitSet, IntVar> counts = new LinkedHashMap<>();
            for (Map.Entry<BitSet, BitSet> entry : meetingsByChoice.entrySet()) {
                IntVar count = model.newIntVar(0, entry.getKey().cardinality(), "");
                model.addEquality(
                        count, LinearExpr.sum(literals(entry.getValue(), slot).toArray(Literal[]::new)));
                counts.put(entry.getKey(), count);
            }
            for (BitSet rooms : hallSets) {
                LinearExprBuilder confined = LinearExpr.newBuilder();
                counts.forEach((choice, count) -> {
                    if (choice.stream().allMatch(rooms::get)) {
                        confined.add(count);
                    }
                });
                model.addLessOrEqual(confined, rooms.cardinality());
            }
        }
    }

    private List<Literal> costsOfDay(BoolVar[] isFree) {
        BoolVar loneClass = model.newBoolVar("");
        List<Literal> costs = new ArrayList<>(List.of(loneClass, isFree[Socha.PERIODS - 1].not()));
        for (int period = 0; period < Socha.PERIODS; period++) {
            List<Literal> notAlone = new ArrayList<>(List.of(loneClass));
            for (int other = 0; other < Socha.PERIODS; other++) {
                notAlone.add(other == period ? isFree[other] : isFree[other].not());
            }
            model.addBoolOr(notAlone);
            if (period >= 2) {
                BoolVar longRun = model.newBoolVar("");
                model.addBoolOr(List.of(longRun, isFree[period - 2], isFree[period - 1], isFree[period]));
                costs.add(longRun);
            }
        }
        return costs;
    }

    private List<Literal> literals(BitSet meetings, int slot) {
        List<Literal> literals = new ArrayList<>();
        meetings.stream().forEach(meeting -> literals.add(at[meeting][slot]));
        return literals;
    }

    private BoolVar[][] weeks(int count) {
        BoolVar[][] weeks = new BoolVar[count][Socha.SLOTS];
        Arrays.stream(weeks).forEach(week -> Arrays.setAll(week, slot -> model.newBoolVar("")));
        return weeks;
    }
}
