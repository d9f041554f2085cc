package org.uctp.dsl.document

import org.junit.jupiter.api.Test

import static org.junit.jupiter.api.Assertions.*
import static org.uctp.dsl.document.Codes.*

import static extension org.uctp.dsl.Texts.*

class ValidationTest {
    static val CLOCKS = "periods 09:00, 10:00, 13:00 of 50 minutes "

    @Test def void namesTheNearestKnownName() {
        '''
            course CS101 online
            course MA101 online
            student s takes [[SC101]]
        '''.assertError(UNKNOWN_NAME, "there is no course SC101; did you mean CS101?")
        'room "Lab 2" seats 1 course C in [[lab2]]'.assertError(UNKNOWN_NAME, 'there is no room lab2; did you mean "Lab 2"?')
        "lecturer L avoids [[Friday]]".assertError(UNKNOWN_NAME, "there is no day Friday; did you mean Fri?")
        "rule [[gaps]]".assertError(UNKNOWN_NAME, "there is no rule gaps; did you mean gap?")
    }

    @Test def void saysHowToDeclareANameThatIsLikeNone() {
        "course C taught by [[L1]]".assertError(UNKNOWN_NAME, "there is no lecturer L1; declare it with: lecturer L1")
    }

    @Test def void saysWhenANameIsOfAnotherKind() {
        "room Lab seats 1 course C needs [[Lab]]".assertError(UNKNOWN_NAME, "there is no feature Lab; Lab is a room")
    }

    @Test def void ownDaysReplaceTheStandardOnes() {
        "days Sa, So lecturer L avoids [[Wed]]".assertError(UNKNOWN_NAME, "there is no day Wed; the days are Sa and So")
    }

    @Test def void explainsTimesThatReadAsUnknownDays() {
        "lecturer L avoids [[Mon-Wed]]".assertError(UNKNOWN_NAME, "there is no day Mon-Wed; write a range as Mon to Wed")
        "lecturer L avoids Mon 1, [[3]]".assertError(UNKNOWN_NAME,
            "there is no day 3; each time starts with its own day, as in Mon 3")
    }

    @Test def void reportsADuplicateWithTheLineOfTheFirst() {
        '''
            room 101 seats 1
            course 101
            course [["101"]]
        '''.assertError(DUPLICATE_NAME, "course 101 is already declared on line 2; rename or remove one of the two")
        "days Mon, [[Mon]]".assertError(DUPLICATE_NAME, "day Mon is already declared on line 1; rename or remove one of the two")
    }

    @Test def void warnsOfACourseListedTwiceAndCountsItOnce() {
        val text = "course C online student a takes C student b takes C, [[C]]"
        text.assertWarning(LISTED_TWICE, "course C is listed twice; it counts once")
        assertEquals(#["C"], text.unmarked.problem.attendees.get(1).courses)
    }

    @Test def void warnsOfACoreKeywordAsABareName() {
        "student [[room]]".assertWarning(KEYWORD_AS_NAME,
            "'room' is read as a name here, but is also a keyword; write \"room\" if it is a name")
        'student "room"'.assertClean
    }

    @Test def void reportsWhatIsGivenTwice() {
        "periods 4\n[[periods]] 5".assertError(REPEATED_DECLARATION, "'periods' is already given on line 1; keep one of the two")
        "rule gap\nrule [[gap]] weight 2".assertError(REPEATED_DECLARATION,
            "rule gap is already set on line 1; give its weight and limit in one place")
        "room R seats 1 seats [[2]]".assertError(REPEATED_CLAUSE, "'seats' is given twice here; keep one")
        "room R seats 1 room S seats 1 course C pin C in R in [[S]]".assertError(REPEATED_CLAUSE, "'in' is given twice here; keep one")
    }

    @Test def void reportsMissingClauses() {
        "room [[R]]".assertError(MISSING_CLAUSE, "room R needs its size; add one like: seats 30")
        "group [[G]]".assertError(MISSING_CLAUSE, "group G needs its size; add one like: of 30")
        "course C pin [[C]]".assertError(MISSING_CLAUSE, "this pin fixes nothing; add 'at' with a time, 'in' with a room, or both")
        "[[term]] 2027-01-01 to 2027-02-01".assertError(MISSING_CLAUSE,
            'the term needs its time zone; add one like: in "Europe/Berlin"')
    }

    @Test def void reportsClausesThatDoNotGoTogether() {
        "course C meets 3 times lasts [[2 + 1]] periods".assertError(CONFLICTING_CLAUSES,
            "these are the lengths of 2 meetings, but the course meets 3 times; give one length for all, or one for each")
        "rule gap limit [[2]]".assertError(CONFLICTING_CLAUSES,
            "rule gap has no limit; only long-run, daily-load and lecturer-daily-load do")
        "feature f course [[C]] online needs f".assertWarning(CONFLICTING_CLAUSES,
            "course C is online and gets no room, so 'needs' has no effect")
    }

    @Test def void reportsNumbersOutOfRange() {
        "room R seats [[99999999999]]".assertError(BAD_NUMBER, "the number of seats must be from 0 to 1,000,000, not 99999999999")
        "course C meets [[0]] times".assertError(BAD_NUMBER, "the number of meetings must be from 1 to 50,000, not 0")
        "periods [[33]] lecturer L avoids Mon 33".assertError(BAD_NUMBER, "the number of periods a day must be from 1 to 32, not 33")
        "course C pin C meeting [[2]] at Mon 1".assertError(BAD_NUMBER, "course C meets 1 time, so it has no meeting 2")
    }

    @Test def void reportsTheDeclarationThatGoesBeyondALimit() {
        '''[[days]] «(1 .. 15).join(", ")»'''.assertError(BEYOND_LIMIT, "a week can have 14 days at most, not 15")
        "course A meets 50000 times course [[B]] course C".assertError(BEYOND_LIMIT,
            "a problem can have 50,000 meetings at most, and this makes 50,001; split it into several files")
        "group G of 500000 lecturer L student [[s]]".assertError(BEYOND_LIMIT,
            "a problem can have 500,000 students at most, and this makes 500,001; split it into several files")
        '''«FOR room : 1 .. 5000»room «room» seats 1 «ENDFOR»room [[last]] seats 1'''.assertError(BEYOND_LIMIT,
            "a problem can have 5,000 rooms at most, and this makes 5,001; split it into several files")
    }

    @Test def void reportsPeriodsThatAreOutOfOrderOrOverlap() {
        "periods 11:00, [[1:00]]".assertError(BAD_TIME, "1:00 is not later than 11:00; list the periods in order, by the 24-hour clock")
        "periods [[09:00]], 10:00 of 90 minutes".assertError(BAD_TIME,
            "a period of 90 minutes at 09:00 runs past the next one's start at 10:00; shorten the periods, or move one")
        "periods [[09:60]]".assertError(BAD_TIME, "09:60 is no time of day; use 00:00 to 24:00")
    }

    @Test def void reportsABreakThatIsNotBetweenTwoPeriods() {
        (CLOCKS + "break at [[10:30]]").assertError(BAD_TIME,
            "10:30 is within the period from 10:00 to 10:50; a break lies between two periods")
        (CLOCKS + "break at [[15:00]]").assertError(BAD_TIME, "a break lies between two periods, but they run from 09:00 to 13:50")
        "break after [[9]]".assertError(BAD_TIME,
            "a break lies between two periods, so with 9 periods a day none can come after period 9")
    }

    @Test def void reportsTimesThatAreNotInTheWeek() {
        "lecturer L avoids Mon [[10]]".assertError(BAD_TIME, "there is no period 10: they count from 1 to 9")
        (CLOCKS + "lecturer L avoids Mon [[09:30]]").assertError(BAD_TIME,
            "no period starts at 09:30; they start at 09:00, 10:00 and 13:00")
        "lecturer L avoids Mon [[09:00]] to 11:00".assertError(BAD_TIME,
            "the periods have no clock times; use a period's number, or give their times, like: periods 09:00, 10:00, 11:00 of 50 minutes")
        (CLOCKS + "lecturer L avoids [[Mon 11:00 to 13:00]]").assertWarning(BAD_TIME,
            "the range 11:00 to 13:00 overlaps no period, so it has no effect")
    }

    @Test def void reportsFaultyRanges() {
        "lecturer L avoids Wed to [[Mon]]".assertError(BAD_TIME, "Mon comes before Wed in the week; put the earlier day first")
        "lecturer L avoids Mon 3 to [[2]]".assertError(BAD_TIME, "the range 3 to 2 ends before it starts")
        (CLOCKS + "lecturer L avoids Mon 10:00 to [[2:00]]").assertError(BAD_TIME,
            "the range 10:00 to 02:00 must end after it starts; use the 24-hour clock")
        (CLOCKS + "lecturer L avoids Mon 1 to [[11:00]]").assertError(BAD_TIME,
            "a range takes two period numbers or two clock times, not one of each")
    }

    @Test def void aPinTakesOneSlot() {
        "course C pin C at [[Tue]]".assertError(BAD_TIME, "a pin takes one day and the period in which the meeting starts, like Mon 1")
    }

    @Test def void reportsFaultyTerms() {
        "term [[2027-02-30]] to 2027-03-01 in UTC".assertError(BAD_DATE, "there is no date 2027-02-30; write year-month-day")
        "term 2027-03-01 to [[2027-02-01]] in UTC".assertError(BAD_DATE, "2027-03-01 to 2027-02-01 ends before it starts")
        "term 2027-01-01 to 2027-02-01 in UTC except [[2026-01-05]]".assertWarning(BAD_DATE,
            "this is outside the term, 2027-01-01 to 2027-02-01, so it has no effect")
        'term 2027-01-01 to 2027-02-01 in [["Europe/Berln"]]'.assertError(UNKNOWN_NAME,
            'there is no time zone "Europe/Berln"; did you mean "Europe/Berlin"?')
    }

    @Test def void capsTheRepeatsOfOneKind() {
        val findings = Document.parse('''«FOR student : 1 .. 250»student «student» takes gone «ENDFOR»''').findings
        assertEquals(101, findings.size)
        assertEquals("150 more of the same kind (unknown-name) are not listed; mend the first 100 to see them",
            findings.get(100).message)
    }

    @Test def void countsLinesAndColumnsAsPeopleDo() {
        val finding = Document.parse("// one\r\n// two\rstudent 𝒳 takes C").findings.head
        assertEquals("f.uctp:3:17: error: there is no course C; declare it with: course C", finding.describe("f.uctp"))
    }
}
