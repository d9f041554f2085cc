package org.uctp.dsl.assist;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;

/** A text's declarations, grouped by kind. */
public final class Outline {
    private Outline() {}

    /** The kinds of declaration, in the order in which an outline lists them. */
    public enum Kind {
        WEEK("Week and term", "days", "periods", "break", "term"),
        FEATURE("Features", "feature"),
        ROOM("Rooms", "room"),
        LECTURER("Lecturers", "lecturer"),
        COURSE("Courses", "course"),
        GROUP("Groups", "group"),
        STUDENT("Students", "student"),
        PIN("Pins", "pin"),
        RULE("Rules", "rule");

        private final String heading;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<String> keywords;

        Kind(String heading, String... keywords) {
            this.heading = heading;
            this.keywords = List.of(keywords);
        }

        /** What its section is called. */
        public String heading() {
            return heading;
        }

        static Optional<Kind> of(Statement statement) {
            for (Kind kind : values()) {
                if (kind.keywords.contains(statement.keyword())) {
                    return Optional.of(kind);
                }
            }
            return Optional.empty();
        }
    }

    /** The declarations of one kind, in the order of the text; never none. */
    public record Section(Kind kind, List<Entry> entries) {}

    /**
     * One thing that is declared.
     *
     * @param detail a few words that tell it from others; may be empty
     * @param span its name
     * @param extent its whole declaration
     */
    public record Entry(Kind kind, String name, String detail, Span span, Span extent) {}

    /** The sections of a text, which may have mistakes. */
    public static List<Section> of(Syntax syntax) {
        Map<Kind, List<Entry>> entries = new EnumMap<>(Kind.class);
        for (Statement statement : syntax.statements()) {
            Kind.of(statement).ifPresent(kind -> {
                for (Token name : names(kind, statement)) {
                    entries.computeIfAbsent(kind, key -> new ArrayList<>()).add(entry(kind, name, statement));
                }
            });
        }
        return entries.entrySet().stream()
                .map(section -> new Section(section.getKey(), List.copyOf(section.getValue())))
                .toList();
    }

    private static List<Token> names(Kind kind, Statement statement) {
        return switch (kind) {
            case WEEK -> statement.tokens().subList(0, 1);
            case FEATURE -> statement.tokens().stream().filter(Token::declares).toList();
            default -> statement.name().map(List::of).orElse(List.of());
        };
    }

    private static Entry entry(Kind kind, Token name, Statement statement) {
        Span extent = kind == Kind.FEATURE ? Span.of(name) : Span.of(statement);
        return new Entry(kind, name.value(), detail(statement), Span.of(name), extent);
    }

    static String detail(Statement statement) {
        List<Token> tokens = statement.tokens();
        return switch (statement.keyword()) {
            case "course" ->
                tokens.size() > 2 && tokens.get(2).type() == Token.Type.TEXT
                        ? tokens.get(2).value()
                        : "";
            case "room" ->
                numberAfter("seats", tokens).map(seats -> "seats " + seats).orElse("");
            case "group" -> numberAfter("of", tokens).map(size -> "of " + size).orElse("");
            case "pin", "rule" -> words(tokens, 2);
            case "days", "periods", "break", "term" -> words(tokens, 1);
            default -> "";
        };
    }

    private static Optional<String> numberAfter(String keyword, List<Token> tokens) {
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i - 1).is(keyword) && tokens.get(i).type() == Token.Type.NUMBER) {
                return Optional.of(tokens.get(i).text());
            }
        }
        return Optional.empty();
    }

    private static String words(List<Token> tokens, int from) {
        StringBuilder words = new StringBuilder();
        tokens.stream().skip(from).forEach(token -> words.append(token.is(",") ? "" : " ")
                .append(token.text()));
        return words.toString().strip();
    }
}
