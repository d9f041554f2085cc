package org.uctp.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.uctp.dsl.syntax.Token.Shape;

/** Cuts text into tokens by their looks alone. Any text can be cut, and only spaces are left out. */
public final class Scanner {
    private static final String CURLY_QUOTES = "“”„«»";
    private static final String SINGLE_QUOTES = "'‘’‚`";
    private static final int RECENT_WORDS = 1 << 13;

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    /** By their hashes. Most words of a large text are repeats, and share one string. */
    private final String[] recent;

    private int next;
    private boolean atLineStart = true;

    private Scanner(String text) {
        this.text = text;
        recent = new String[Math.min(RECENT_WORDS, Integer.highestOneBit(text.length() + 1))];
    }

    /** The text's tokens, comments included. */
    public static List<Token> scan(String text) {
        Scanner scanner = new Scanner(text);
        while (scanner.next < text.length()) {
            scanner.step();
        }
        return scanner.tokens;
    }

    private void step() {
        int start = next;
        int c = text.codePointAt(next);
        if (isLineBreak(c)) {
            atLineStart = true;
            next++;
        } else if (isSpace(c)) {
            next++;
        } else {
            Shape shape = advanceOver(c);
            String spelling = spelling(start);
            tokens.add(new Token(shape, start, spelling, atLineStart));
            atLineStart = shape == Shape.COMMENT && (atLineStart || spelling.contains("\n"));
        }
    }

    private String spelling(int start) {
        int hash = 0;
        for (int i = start; i < next; i++) {
            hash = 31 * hash + text.charAt(i);
        }
        int slot = hash & (recent.length - 1);
        String known = recent[slot];
        if (known == null || known.length() != next - start || !text.startsWith(known, start)) {
            recent[slot] = text.substring(start, next);
        }
        return recent[slot];
    }

    private Shape advanceOver(int c) {
        if (NameSyntax.isWordPart(c)) {
            return word();
        }
        if (c == '"') {
            return quoted();
        }
        if (text.startsWith("//", next)) {
            next = lineEnd(next);
            return Shape.COMMENT;
        }
        if (text.startsWith("/*", next)) {
            int close = text.indexOf("*/", next + 2);
            next = close < 0 ? text.length() : close + 2;
            return close < 0 ? Shape.OPEN_COMMENT : Shape.COMMENT;
        }
        if (CURLY_QUOTES.indexOf(c) >= 0 && closeWith(CURLY_QUOTES + '"')) {
            return Shape.MISQUOTED;
        }
        boolean isApostrophe = next > 0 && NameSyntax.isWordPart(text.codePointBefore(next));
        if (SINGLE_QUOTES.indexOf(c) >= 0 && !isApostrophe && closeWith(SINGLE_QUOTES)) {
            return Shape.MISQUOTED;
        }
        next += Character.charCount(c);
        return Shape.SIGN;
    }

    private Shape word() {
        int start = next;
        skipWord();
        if (!isDigit(start) || !isDigit(next - 1) || !atColonOfClock()) {
            return Shape.WORD;
        }
        while (atColonOfClock()) {
            next++;
            skipWord();
        }
        return Shape.CLOCK;
    }

    private void skipWord() {
        while (next < text.length() && NameSyntax.isWordPart(text.codePointAt(next))) {
            next += Character.charCount(text.codePointAt(next));
        }
    }

    private boolean atColonOfClock() {
        return isDigit(next + 1) && text.charAt(next) == ':';
    }

    private Shape quoted() {
        int i = next + 1;
        while (i < text.length() && !isLineBreak(text.charAt(i))) {
            if (text.charAt(i) == '"') {
                next = i + 1;
                return Shape.QUOTED;
            }
            i += text.startsWith("\\\"", i) || text.startsWith("\\\\", i) ? 2 : 1;
        }
        if (closeWith(CURLY_QUOTES)) {
            return Shape.MISQUOTED;
        }
        next = i;
        return Shape.OPEN_QUOTE;
    }

    /** Moves past the next of these quotes, if the line has one. */
    private boolean closeWith(String quotes) {
        for (int i = next + 1; i < text.length() && !isLineBreak(text.charAt(i)); i++) {
            if (quotes.indexOf(text.charAt(i)) >= 0) {
                next = i + 1;
                return true;
            }
        }
        return false;
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < text.length() && !isLineBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private boolean isDigit(int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }

    /** Besides spaces of every width: the byte-order mark, and the invisible marks that pasted text brings along. */
    private static boolean isSpace(int c) {
        if (c > ' ' && c < 0x80) {
            return false;
        }
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == 0xFEFF
                || c == 0x200B
                || c == 0x200E
                || c == 0x200F;
    }
}
