package org.uctp.solver.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uctp.solver.Benchmarks;
import org.uctp.solver.model.Rule;
import org.uctp.solver.tim.SlnFormat;

class OfficialScoresTest {
    @Test
    void agreesWithTheOfficialValidatorsOnOtherPeoplesSolutions() throws Exception {
        List<String> rows = Files.readAllLines(Benchmarks.path("solutions/scores.tsv"));
        assertTrue(rows.size() > 1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            String solution = Files.readString(Benchmarks.path("solutions/" + cells[0]));
            Score score = Score.of(SlnFormat.read(solution, Benchmarks.problem(cells[1])));
            String ours = String.join(
                    "\t",
                    cells[0],
                    cells[1],
                    score.sound() ? "yes" : "no",
                    score.byRule().get(Rule.LONE_CLASS).toString(),
                    score.byRule().get(Rule.LONG_RUN).toString(),
                    score.byRule().get(Rule.LAST_PERIOD).toString(),
                    Long.toString(score.penalty()));
            assertEquals(row, ours);
        }
    }
}
