package org.uctp.dsl;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Week;

/** Seeded awkward names, and damage to texts. */
public final class RandomTexts {
    /** All of the grammar's keywords and signs. */
    public static final List<String> KEYWORDS = GrammarUtil.getAllKeywords(new UctpStandaloneSetup()
                    .createInjectorAndDoEMFRegistration()
                    .getInstance(IGrammarAccess.class)
                    .getGrammar())
            .stream()
            .sorted()
            .toList();

    private static final List<String> PIECES = List.of(
            "A",
            "7",
            "007",
            "09:00",
            "2027-09-21",
            "-",
            ".",
            " ",
            ",",
            "\"",
            "\\",
            "\\n",
            "\\u0041",
            "\n",
            "\r",
            "\t",
            "//",
            "/*",
            "*/",
            "'",
            "“",
            "”",
            "=",
            "#",
            "Ö",
            "e\u0301",
            "数",
            "ש",
            "𝒳",
            "😀",
            "\uD800",
            "\u00A0",
            "\u2028",
            "\uFEFF",
            "\0",
            "99999999999",
            "unplaced",
            "problem");

    private final Random random;
    private final Map<String, String> names = new HashMap<>();

    public RandomTexts(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    /** A random problem in which every name and title is awkward. */
    public static Problem awkwardProblem(long seed) {
        return new RandomTexts(seed).rename(RandomProblems.any(seed));
    }

    /** The text with a few stretches cut out, doubled or overwritten, and sometimes its end lost. */
    public String mutate(String text) {
        StringBuilder mutated = new StringBuilder(text);
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            int start = random.nextInt(mutated.length() + 1);
            int end = Math.min(mutated.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
            switch (random.nextInt(9)) {
                case 0 -> mutated.setLength(start);
                case 1, 2 -> mutated.delete(start, end);
                case 3 -> mutated.insert(random.nextInt(mutated.length() + 1), mutated.substring(start, end));
                case 4, 5 -> mutated.replace(start, end, " " + pick(KEYWORDS) + " ");
                case 6 -> mutated.insert(start, "\n" + pick(KEYWORDS) + " ");
                default -> mutated.replace(start, end, pick(PIECES));
            }
        }
        return mutated.toString();
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        for (int left = random.nextInt(4); left > 0; left--) {
            word.append(pick(PIECES));
        }
        return random.nextInt(3) == 0 ? pick(KEYWORDS) : Normalizer.normalize(word, Normalizer.Form.NFC);
    }

    private String name(String plain) {
        while (!names.containsKey(plain)) {
            String word = word();
            if (!names.containsValue(word)) {
                names.put(plain, word);
            }
        }
        return names.get(plain);
    }

    private List<String> names(List<String> plain) {
        return plain.stream().map(this::name).toList();
    }

    private Problem rename(Problem plain) {
        Week week = plain.week();
        Problem.Builder problem = Problem.builder()
                .title(word())
                .rules(plain.rules())
                .week(new Week(names(week.days()), week.periods(), week.starts(), week.minutes(), week.breaks()));
        names(plain.features()).forEach(problem::feature);
        for (Room room : plain.rooms()) {
            problem.room(new Room(name(room.name()), room.seats(), names(room.features()), room.unavailable()));
        }
        plain.courses().forEach(course -> problem.course(rename(course)));
        for (Attendee who : plain.attendees()) {
            problem.attendee(new Attendee(
                    who.kind(), name(who.name()), who.size(), names(who.courses()), who.unavailable(), who.avoids()));
        }
        for (Pin pin : plain.pins()) {
            problem.pin(new Pin(
                    name(pin.course()), pin.meeting(), pin.slot(), pin.room().map(this::name)));
        }
        return problem.build();
    }

    private Course rename(Course course) {
        return Course.named(name(course.name()))
                .title(word())
                .lengths(course.lengths())
                .onDifferentDays(course.onDifferentDays())
                .online(course.online())
                .expects(course.expects())
                .needs(names(course.needs()))
                .rooms(names(course.rooms()))
                .after(names(course.after()))
                .unavailable(course.unavailable())
                .avoids(course.avoids())
                .build();
    }
}
