package org.uctp.dsl.document

import java.time.LocalDate
import java.time.LocalTime
import java.time.ZoneId
import java.util.Optional
import java.util.OptionalInt
import org.junit.jupiter.api.Test
import org.uctp.dsl.RandomTexts
import org.uctp.dsl.syntax.NameSyntax
import org.uctp.solver.model.Attendee
import org.uctp.solver.model.Course
import org.uctp.solver.model.Pin
import org.uctp.solver.model.Problem
import org.uctp.solver.model.Room
import org.uctp.solver.model.Rule
import org.uctp.solver.model.Rules
import org.uctp.solver.model.Term
import org.uctp.solver.model.Week

import static org.junit.jupiter.api.Assertions.*

import static extension org.uctp.dsl.Texts.*

/** What each form of the language compiles to. */
class MeaningTest {
    @Test def void compilesTheCore() {
        val expected = Problem.builder.title("Computer Science, autumn")
            .feature("projector").feature("computers")
            .room(Room.of("A101", 120, "projector"))
            .room(Room.of("Lab 2", 24, "computers", "projector"))
            .course(Course.named("CS101").title("Programming").needs(#["projector"]).build)
            .course(Course.named("CS101-lab").needs(#["computers"]).build)
            .attendee(Attendee.student("s001", "CS101", "CS101-lab"))
            .build
        assertEquals(expected, '''
            // Comments are // and /* */.
            timetable "Computer Science, autumn"
            feature projector, computers
            room A101 seats 120 has projector
            room "Lab 2" seats 24 /* so far */ has computers, projector
            course CS101 "Programming" needs projector
            course CS101-lab needs computers
            student s001 takes CS101, CS101-lab
        '''.problem)
    }

    @Test def void anEmptyTextIsAnEmptyProblem() {
        assertEquals(Problem.builder.build, "".problem)
        assertEquals(Problem.builder.build, "// nothing yet".problem)
    }

    @Test def void orderAndLineBreaksMeanNothing() {
        assertEquals('''
            feature f
            room R seats 9 has f
            course C needs f meets 2 times
            group G of 3 takes C
        '''.problem, '''
            group G takes C of 3 course
            C meets
            2
            times needs f room R has f seats 9 feature
            f
        '''.problem)
    }

    @Test def void namesThatLookLikeNumbersAndDatesStayAsWritten() {
        val names = #["101", "007", "7", "CS-101", "B1.04", "2027-09-21", "Ökonomie", "数学", "गणित", "-", "1e3"]
        val problem = '''
            «FOR name : names»
                room «name» seats 010
                course «name» in «name»
            «ENDFOR»
        '''.problem
        assertEquals(names, problem.courses.map[name])
        assertEquals(names, problem.courses.map[rooms.head])
        assertEquals(10, problem.rooms.head.seats)
    }

    @Test def void quotedBareAndDecomposedSpellingsAreOneName() {
        val decomposed = "O\u0308konomie"
        val problem = '''
            course «decomposed»
            course "Lab«"\u00A0"»2"
            student a takes "Ökonomie", "Lab 2"
            student«"\u00A0"»b takes Ökonomie
        '''.problem
        assertEquals(#[2, 1], problem.courses.map[problem.enrolment(it)])
        assertEquals(#["Ökonomie", "Lab 2"], problem.courses.map[name])
    }

    @Test def void quotesTakeEscapesAndKeepALoneBackslash() {
        assertEquals(#['say "hi"', 'A\\B', 'a\\', "two\nlines"], '''
            feature "say \"hi\"", "A\B", "a\\", "two\nlines"
        '''.problem.features)
    }

    @Test def void everyKeywordIsUsableAsABareName() {
        for (word : RandomTexts.KEYWORDS.filter[matches("[a-z]+")]) {
            val day = if (word == "daily") "Mon" else word
            val text = '''
                days «day»
                feature «word»
                room «word» seats 9 has «word» unavailable «day» 1
                lecturer «word» avoids «day» to «day»
                course «word» needs «word» taught by «word» in «word»
                course last after «word»
                group «word» of 2 takes «word»
                student «word» takes «word», last
                pin «word» at «day» 2 in «word»
            '''
            assertEquals(#[new Pin(word, 1, OptionalInt.of(1), Optional.of(word))], text.problem.pins)
            assertEquals(NameSyntax.isCoreKeyword(word), !Document.parse(text.toString).findings.empty, word)
        }
    }

    @Test def void compilesAWeekWithClockTimes() {
        val starts = #[LocalTime.of(9, 0), LocalTime.of(10, 0), LocalTime.of(13, 0)]
        assertEquals(new Week(#["Mo", "Di"], 3, starts, 50, #{1}), '''
            days Mo, Di
            periods 9:00, 10:00, 13:00 of 50 minutes
            break at 12:00
        '''.problem.week)
    }

    @Test def void aPeriodLastsTheShortestStepUnlessToldOtherwise() {
        assertEquals(90, "periods 08:00, 09:30, 13:00".problem.week.minutes)
    }

    @Test def void aBreakAtAPeriodsStartComesBeforeIt() {
        assertEquals(#{0}, "periods 09:00, 10:00, 11:00 of 60 minutes break at 10:00".problem.week.breaks)
    }

    @Test def void aBreakFollowsANumberedPeriod() {
        assertEquals(#{1, 2, 4}, "periods 6 break after 2, 3 break after 5".problem.week.breaks)
    }

    @Test def void timesCoverTheirSlots() {
        assertEquals(#{0, 1, 2, 3}, "Mon".slots)
        assertEquals(#{4, 5, 6, 7, 8, 9, 10, 11}, "Tue to Wed".slots)
        assertEquals(#{1}, "Mon 2".slots)
        assertEquals(#{0, 1, 2}, "Mon 1 to 3".slots)
        assertEquals(#{7}, "Tue 13:00".slots)
        assertEquals(#{0, 4, 8}, "daily 09:00".slots)
        assertEquals(#{2, 3, 6, 7}, "Mon to Tue 3 to 4".slots)
        assertEquals(#{0, 8, 9, 10, 11}, "Mon 1, Wed".slots)
    }

    @Test def void aClockRangeCoversEachPeriodThatItOverlaps() {
        assertEquals(#{0, 1}, "Mon 09:00 to 11:00".slots)
        assertEquals(#{0, 1, 2}, "Mon 09:49 to 11:01".slots)
        assertEquals(#{1, 2, 3}, "Mon 09:50 to 24:00".slots)
    }

    @Test def void compilesEveryClauseOfACourse() {
        val problem = '''
            room R seats 1
            lecturer L1 unavailable Tue 1 avoids Tue 2
            lecturer L2
            course A online meets 1 time lasts 1 period
            course B taught by L1, L2 meets 2 times lasts 3 periods on different days after A in R expects 90
                unavailable Mon 1 avoids Mon 2 unavailable Mon 3
        '''.problem
        assertEquals(#[
            Course.named("A").online(true).build,
            Course.named("B").lengths(#[3, 3]).onDifferentDays(true).after(#["A"]).rooms(#["R"]).expects(90)
                .unavailable(#[0, 2]).avoids(#[1]).build
        ], problem.courses)
        assertEquals(#[
            Attendee.lecturer("L1", "B").withUnavailable(#{9}).withAvoids(#{10}),
            Attendee.lecturer("L2", "B")
        ], problem.attendees)
    }

    @Test def void aSumOfLengthsIsSeveralMeetings() {
        assertEquals(#[2, 1], "course C lasts 2 + 1 periods".problem.courses.head.lengths)
        assertEquals(#[2, 1], "course C lasts 2+1 periods meets 2 times".problem.courses.head.lengths)
    }

    @Test def void aPinsTimeIsTheFirstMeetingsAndARoomAloneEveryMeetings() {
        val start = "room R seats 1 course C meets 2 times "
        assertEquals(#[Pin.at("C", 1, 10)], (start + "pin C at Tue 2").problem.pins)
        assertEquals(#[Pin.in("C", 1, "R"), Pin.in("C", 2, "R")], (start + "pin C in R").problem.pins)
        assertEquals(#[Pin.in("C", 2, "R")], (start + "pin C in R meeting 2").problem.pins)
        assertEquals(#[new Pin("C", 1, OptionalInt.of(0), Optional.of("R"))], (start + "pin C at Mon 1 in R").problem.pins)
    }

    @Test def void aRuleWithoutAWeightIsTurnedOnAndOtherwiseKeepsItsOwn() {
        val expected = Rules.DEFAULT.withWeight(Rule.GAP, 1).withWeight(Rule.DAILY_LOAD, 1).withLimit(Rule.DAILY_LOAD, 4)
            .withWeight(Rule.LAST_PERIOD, 0).withWeight(Rule.STUDENT_CLASH, 100)
        assertEquals(expected, '''
            rule gap
            rule avoided
            rule daily-load limit 4
            rule last-period weight 0
            rule student-clash weight 100
        '''.problem.rules)
    }

    @Test def void compilesATerm() {
        val expected = new Term(LocalDate.of(2027, 9, 21), LocalDate.of(2027, 12, 17), ZoneId.of("Europe/Berlin"), #[
            new Term.Holiday(LocalDate.of(2027, 11, 1), LocalDate.of(2027, 11, 5)),
            new Term.Holiday(LocalDate.of(2027, 12, 8), LocalDate.of(2027, 12, 8))
        ])
        assertEquals(Optional.of(expected), '''
            term 2027-09-21 to 2027-12-17 in "Europe/Berlin" except 2027-11-01 to 2027-11-05, 2027-12-08
        '''.problem.term)
    }

    def private Object slots(String time) {
        '''
            days Mon, Tue, Wed
            periods 09:00, 10:00, 11:00, 13:00 of 50 minutes
            room R seats 1 unavailable «time»
        '''.problem.rooms.head.unavailable
    }
}
