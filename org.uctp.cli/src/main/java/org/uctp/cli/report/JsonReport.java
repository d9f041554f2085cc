package org.uctp.cli.report;

import com.google.gson.GsonBuilder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.uctp.cli.terminal.Durations;
import org.uctp.dsl.document.Finding;
import org.uctp.solver.Result;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;
import org.uctp.solver.revision.Change;
import org.uctp.solver.score.Score;

/** Collects results into one JSON object. Its keys, and the components of the records below, are a contract. */
public final class JsonReport {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final List<FileFinding> findings;

    record FindingJson(String file, int line, int column, String severity, String code, String message) {}

    record MeetingJson(String course, int meeting) {}

    record UnplacedJson(String course, int meeting, String reason) {}

    record ViolationJson(String kind, int count, List<MeetingJson> meetings, String message) {}

    record CostJson(String rule, String who, String when, long penalty) {}

    record PlacementJson(String day, int period, String room) {}

    record ChangeJson(
            String kind, String course, int meeting, PlacementJson before, PlacementJson after, String message) {}

    public JsonReport(List<FileFinding> findings) {
        this.findings = findings;
    }

    /** The totals when only a problem is checked: those of a timetable with nothing in it. */
    public void withoutTimetable(Problem problem) {
        totals(Score.of(Timetable.empty(problem)));
    }

    /** The totals, what is unplaced and why, and the broken hard rules. */
    public void score(Timetable timetable, Score score) {
        totals(score);
        fields.put(
                "unplacedMeetings",
                Unplaced.allOf(timetable, score).stream()
                        .map(unplaced -> new UnplacedJson(
                                unplaced.meeting().course().name(),
                                unplaced.meeting().number(),
                                unplaced.reason()))
                        .toList());
        fields.put(
                "violations",
                score.violations().stream()
                        .map(violation -> new ViolationJson(
                                id(violation.rule()),
                                violation.count(),
                                violation.meetings().stream()
                                        .map(JsonReport::json)
                                        .toList(),
                                violation.message()))
                        .toList());
    }

    private void totals(Score score) {
        Map<String, Long> rules = new LinkedHashMap<>();
        score.byRule().forEach((rule, penalty) -> rules.put(rule.id(), penalty));
        fields.put("complete", score.complete());
        fields.put("unplaced", score.unplaced().size());
        fields.put("hard", score.hard());
        fields.put("penalty", score.penalty());
        fields.put("rules", rules);
    }

    /** Who pays each part of the penalty, and when. */
    public void costs(Score score) {
        fields.put(
                "costs",
                score.costs().stream()
                        .map(cost -> new CostJson(cost.rule().id(), cost.who(), cost.when(), cost.penalty()))
                        .toList());
    }

    /** How the search went, and where its result is. */
    public void search(Result result, Path file, Optional<Path> backup) {
        fields.put("algorithm", result.algorithm().id());
        fields.put("seed", result.seed());
        fields.put("iterations", result.iterations());
        fields.put("seconds", Durations.seconds(result.elapsed()));
        fields.put("stopped", result.stopped());
        fields.put("out", file.toString());
        fields.put("backup", backup.map(Path::toString).orElse(null));
    }

    /** What a revision changed. */
    public void changes(Problem problem, List<Change> changes) {
        fields.put(
                "changes",
                changes.stream()
                        .map(change -> new ChangeJson(
                                id(change.kind()),
                                change.meeting().course().name(),
                                change.meeting().number(),
                                change.before()
                                        .map(before -> json(problem.week(), before))
                                        .orElse(null),
                                change.after()
                                        .map(after -> json(problem.week(), after))
                                        .orElse(null),
                                change.message()))
                        .toList());
    }

    public void print(PrintWriter out) {
        fields.put("findings", findings.stream().map(JsonReport::json).toList());
        new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(fields, out);
        out.println();
    }

    private static FindingJson json(FileFinding found) {
        Finding finding = found.finding();
        return new FindingJson(
                found.file().toString(),
                finding.line(),
                finding.column(),
                id(finding.severity()),
                finding.code(),
                finding.message());
    }

    private static MeetingJson json(Meeting meeting) {
        return new MeetingJson(meeting.course().name(), meeting.number());
    }

    private static PlacementJson json(Week week, Placement placement) {
        return new PlacementJson(
                week.days().get(week.day(placement.slot())),
                week.period(placement.slot()) + 1,
                placement.room().map(Room::name).orElse(null));
    }

    private static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
