package org.uctp.cli.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.uctp.solver.model.Names.count;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.uctp.cli.terminal.Durations;
import org.uctp.dsl.document.Finding.Severity;
import org.uctp.solver.Result;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.revision.Change;
import org.uctp.solver.score.Cost;
import org.uctp.solver.score.Score;
import org.uctp.solver.score.Violation;

/** Prints results for people to read. */
public final class TextReport {
    private final PrintWriter out;

    public TextReport(PrintWriter out) {
        this.out = out;
    }

    /** The size of a problem, and whether anything speaks against it. */
    public void problem(Path file, Problem problem, List<FileFinding> findings) {
        List<String> sizes = new ArrayList<>(List.of(
                count(problem.courses().size(), "course"),
                count(problem.meetings().size(), "meeting"),
                count(problem.rooms().size(), "room")));
        int lecturers = problem.attendees(Attendee.Kind.LECTURER).size();
        if (lecturers > 0) {
            sizes.add(count(lecturers, "lecturer"));
        }
        sizes.add(count(problem.attendees().stream().mapToLong(Attendee::size).sum() - lecturers, "student"));
        sizes.add(count(problem.week().slots(), "slot"));
        out.println(file + " has " + Names.join(sizes) + ".");

        long errors = findings.stream()
                .filter(found -> found.finding().severity() == Severity.ERROR)
                .count();
        long warnings = findings.size() - errors;
        String verdict = errors == 0 ? "No errors" : "No complete timetable exists: " + count(errors, "error");
        out.println(verdict + (warnings == 0 ? "." : ", " + count(warnings, "warning") + "."));
    }

    /** Whether the timetable can be used, and if not, what stands in the way. */
    public void verdict(Timetable timetable, Score score) {
        int meetings = timetable.problem().meetings().size();
        String placed = (meetings - score.unplaced().size()) + " of " + count(meetings, "meeting") + " placed";
        String broken = score.violations().isEmpty()
                ? "no hard rule broken"
                : "hard rules broken " + count(score.hard(), "time");
        String state = score.complete() ? "Complete" : "Incomplete";
        out.println((score.violations().isEmpty() ? state : "Not usable") + ": " + placed + ", " + broken + ".");
        section(
                "Unplaced:",
                Unplaced.allOf(timetable, score).stream().map(Unplaced::reason).toList());
        section("Broken:", score.violations().stream().map(Violation::message).toList());
    }

    /** The verdict, and the penalty by rule. */
    public void score(Timetable timetable, Score score) {
        verdict(timetable, score);
        out.println();
        out.println("Penalty: " + score.penalty());
        int names = score.byRule().keySet().stream()
                .mapToInt(rule -> rule.id().length())
                .max()
                .orElse(1);
        String row = "  %-" + names + "s  %" + Long.toString(score.penalty()).length() + "s  %s%n";
        score.byRule().forEach((rule, penalty) -> out.printf(row, rule.id(), penalty, rule.meaning()));
    }

    /** For each rule, who pays and when, those who pay most first. */
    public void costs(Score score) {
        score.byRule().keySet().forEach(rule -> costs(score, rule));
    }

    private void costs(Score score, Rule rule) {
        List<List<Cost>> payers = new ArrayList<>(score.costs().stream()
                .filter(cost -> cost.rule() == rule)
                .collect(groupingBy(Cost::who, LinkedHashMap::new, toList()))
                .values());
        payers.sort(Comparator.comparingLong(TextReport::sum).reversed());
        section(
                rule.id() + ": " + score.byRule().get(rule),
                payers.stream().map(TextReport::payer).toList());
    }

    private static String payer(List<Cost> costs) {
        return costs.get(0).who() + ": " + sum(costs) + " ("
                + costs.stream().map(Cost::when).collect(joining("; ")) + ")";
    }

    private static long sum(List<Cost> costs) {
        return costs.stream().mapToLong(Cost::penalty).sum();
    }

    /** What a revision changed. */
    public void changes(List<Change> changes) {
        if (changes.isEmpty()) {
            out.println();
            out.println("No changes.");
        }
        section(
                count(changes.size(), "change") + ":",
                changes.stream().map(Change::message).toList());
    }

    /** How the search went, and where its result is. */
    public void search(Result result, Path file, Optional<Path> backup) {
        out.println();
        out.println((result.stopped() ? "Stopped after " : "Searched for ") + Durations.describe(result.elapsed())
                + ": " + result.algorithm().id() + ", seed " + result.seed() + ", "
                + count(result.iterations(), "iteration") + ".");
        out.println("Saved " + file
                + backup.map(kept -> "; the earlier one is now " + kept).orElse("") + ".");
    }

    private void section(String heading, List<String> items) {
        if (!items.isEmpty()) {
            out.println();
            out.println(heading);
            items.forEach(item -> out.print(item.indent(2)));
        }
    }
}
