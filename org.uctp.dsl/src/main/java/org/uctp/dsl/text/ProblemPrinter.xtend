package org.uctp.dsl.text

import java.util.List
import java.util.Set
import org.uctp.dsl.syntax.NameSyntax
import org.uctp.solver.model.Attendee
import org.uctp.solver.model.Course
import org.uctp.solver.model.Problem
import org.uctp.solver.model.Room
import org.uctp.solver.model.Rule
import org.uctp.solver.model.Term
import org.uctp.solver.model.Week

/**
 * Writes a problem as text that parses to the same problem. What goes without saying is left out.
 *
 * The templates put each declaration on one line, and leave spacing and wrapping to the {@link Layout}.
 */
final class ProblemPrinter {
    val Problem problem
    val Week week

    private new(Problem problem) {
        this.problem = problem
        week = problem.week
    }

    def static String print(Problem problem) {
        Layout.format(new ProblemPrinter(problem).file.toString).replace("\r\n", "\n")
    }

    def private CharSequence file() '''
        «IF !problem.title.empty»timetable «NameSyntax.quote(problem.title)»«ENDIF»

        «IF week.days != Week.STANDARD.days»
            days «week.days.names»
        «ENDIF»
        «periodsAndBreaks»
        «IF problem.term.present»«problem.term.get.declaration»«ENDIF»

        «"feature".list(problem.features)»

        «FOR room : problem.rooms»
            «room.declaration»
        «ENDFOR»

        «FOR lecturer : problem.attendees(Attendee.Kind.LECTURER)»
            lecturer «lecturer.name.spelt» «times(lecturer.unavailable, lecturer.avoids)»
        «ENDFOR»

        «FOR course : problem.courses»
            «course.declaration»
        «ENDFOR»

        «FOR group : problem.attendees(Attendee.Kind.GROUP)»
            group «group.name.spelt» of «group.size» «"takes".list(group.courses)» «times(group.unavailable, group.avoids)»
        «ENDFOR»

        «FOR student : problem.attendees(Attendee.Kind.STUDENT)»
            student «student.name.spelt» «"takes".list(student.courses)»
        «ENDFOR»

        «FOR pin : PinSyntax.spell(problem, problem.pins)»
            «pin»
        «ENDFOR»

        «FOR rule : Rule.values.filter[hasOwnWeight || hasOwnLimit]»
            «rule.declaration»
        «ENDFOR»
    '''

    def private CharSequence periodsAndBreaks() '''
        «IF !week.starts.empty»
            periods «week.starts.join(", ")» «IF week.minutes > 0»of «week.minutes» minutes«ENDIF»
            «FOR period : week.breaks BEFORE "break at " SEPARATOR ", "»«TimeSyntax.end(week, period)»«ENDFOR»
        «ELSE»
            «IF week.periods != Week.STANDARD.periods»periods «week.periods»«ENDIF»
            «FOR period : week.breaks BEFORE "break after " SEPARATOR ", "»«period + 1»«ENDFOR»
        «ENDIF»
    '''

    def private CharSequence declaration(Term term) {
        line(
            '''term «term.first» to «term.last» in «NameSyntax.quote(term.zone.id)»''',
            term.holidays.join("except ", ", ", "")[if (first == last) first.toString else '''«first» to «last»''']
        )
    }

    def private CharSequence declaration(Room room) {
        line('''room «room.name.spelt» seats «room.seats»''', "has".list(room.features), times(room.unavailable, #{}))
    }

    def private CharSequence declaration(Course course) {
        line(
            '''course «course.name.spelt» «IF !course.title.empty»«NameSyntax.quote(course.title)»«ENDIF»''',
            "taught by".list(problem.lecturersOf(course).map[name]),
            course.lengths.meetings,
            '''«IF course.onDifferentDays»on different days«ENDIF»''',
            '''«IF course.online»online«ENDIF»''',
            '''«IF course.expects > 0»expects «course.expects»«ENDIF»''',
            "needs".list(course.needs),
            "in".list(course.rooms),
            "after".list(course.after),
            times(course.unavailable, course.avoids)
        )
    }

    def private CharSequence meetings(List<Integer> lengths) {
        if (lengths.toSet.size > 1) {
            return '''lasts «lengths.join(" + ")» periods'''
        }
        line(
            '''«IF lengths.size > 1»meets «lengths.size» times«ENDIF»''',
            '''«IF lengths.head > 1»lasts «lengths.head» periods«ENDIF»'''
        )
    }

    /** Without a weight, the line would turn a rule of weight 0 on. */
    def private CharSequence declaration(Rule rule) {
        val weight = problem.rules.weight(rule)
        line(
            '''rule «rule.id»''',
            '''«IF rule.hasOwnWeight || weight == 0»weight «weight»«ENDIF»''',
            '''«IF rule.hasOwnLimit»limit «problem.rules.limit(rule)»«ENDIF»'''
        )
    }

    def private boolean hasOwnWeight(Rule rule) {
        if (rule == Rule.STUDENT_CLASH) problem.rules.toleratesStudentClashes else problem.rules.weight(rule) != rule.defaultWeight
    }

    def private boolean hasOwnLimit(Rule rule) {
        problem.rules.limit(rule) != rule.defaultLimit
    }

    def private CharSequence times(Set<Integer> unavailable, Set<Integer> avoids) {
        line(
            '''«IF !unavailable.empty»unavailable «TimeSyntax.spell(week, unavailable)»«ENDIF»''',
            '''«IF !avoids.empty»avoids «TimeSyntax.spell(week, avoids)»«ENDIF»'''
        )
    }

    def private static String line(CharSequence... clauses) {
        clauses.join(" ")
    }

    def private static String list(String keyword, List<String> names) {
        if (names.empty) "" else keyword + " " + names.names
    }

    def private static String names(List<String> names) {
        names.join(", ")[spelt]
    }

    def private static String spelt(String name) {
        NameSyntax.spell(name)
    }
}
