package org.uctp.exchange.out;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.uctp.exchange.FormulaGuard;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;

class CsvExportTest extends ExportTestBase {
    @Test
    void hasARowAMeetingAndKeepsNamesText() throws Exception {
        Timetable timetable = timetable("""
                periods 09:00, 10:00, 11:00
                room R seats 9
                lecturer L1
                lecturer L2
                course "=1+1" "Say \\"hi\\", twice" lasts 2 + 1 periods taught by L1, L2
                group G of 7 takes "=1+1"
                """, "\"=1+1\" meeting 1 at Tue 10:00 for 2 periods in R");
        assertEquals(
                List.of(
                        "course,title,meeting,day,period,start,length,room,lecturers,students",
                        "'=1+1,\"Say \"\"hi\"\", twice\",1,Tue,2,10:00,2,R,L1; L2,7",
                        "'=1+1,\"Say \"\"hi\"\", twice\",2,,,,1,,L1; L2,7"),
                Files.readAllLines(export(timetable, "t.csv")));
    }

    @Test
    void startsWithAByteOrderMarkIfItHasAccents() throws Exception {
        Timetable timetable = timetable("room R seats 1 course Ökonomie", "Ökonomie meeting 1 at Mon 1 in R");
        assertEquals(
                "\uFEFFcourse,title,meeting,day,period,start,length,room,lecturers,students\r\nÖkonomie,,1,Mon,1,,1,R,,0\r\n",
                Files.readString(export(timetable, "t.CSV")));
    }

    @Test
    void noCellIsAFormulaAndEveryNameCanBeReadBack() throws Exception {
        for (int seed = 0; seed < 200; seed++) {
            Timetable timetable = AwkwardTimetables.of(seed);
            List<CSVRecord> rows = CSVParser.parse(Files.readString(export(timetable, "t.csv")), CSVFormat.RFC4180)
                    .getRecords();
            assertEquals(timetable.problem().meetings().size() + 1, rows.size(), "seed " + seed);
            for (Meeting meeting : timetable.problem().meetings()) {
                CSVRecord row = rows.get(meeting.index() + 1);
                assertFalse(row.stream().anyMatch(cell -> cell.matches("(?s)(\\t|\\s*[-=+@]).*")), "seed " + seed);
                assertEquals(
                        List.of(
                                meeting.course().name(),
                                meeting.course().title(),
                                timetable
                                        .placement(meeting)
                                        .flatMap(Placement::room)
                                        .map(Room::name)
                                        .orElse("")),
                        Stream.of(0, 1, 7)
                                .map(row::get)
                                .map(FormulaGuard::unguard)
                                .toList(),
                        "seed " + seed);
            }
        }
    }
}
