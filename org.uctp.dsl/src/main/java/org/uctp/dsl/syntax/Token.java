package org.uctp.dsl.syntax;

import java.util.Optional;

/** A word, a quoted text, a sign or a comment, with the meaning that its position gives it. */
public final class Token {
    /** What a token means where it stands. */
    public enum Type {
        KEYWORD,
        NAME,
        /** A title. */
        TEXT,
        NUMBER,
        CLOCK,
        DATE,
        PUNCTUATION,
        COMMENT,
        /** A syntax error, or what follows one in its declaration. */
        UNREADABLE
    }

    /** What a token looks like, wherever it stands. */
    public enum Shape {
        WORD,
        /** A word that starts with digits and a colon. */
        CLOCK,
        QUOTED,
        /** Text in curly or single quotes. */
        MISQUOTED,
        /** From a quote to the end of a line that does not close it. */
        OPEN_QUOTE,
        /** Any other single character. */
        SIGN,
        COMMENT,
        /** From the start of a comment that is never closed to the end of the text. */
        OPEN_COMMENT
    }

    private final Shape shape;
    private final int offset;
    private final String text;
    private final boolean startsLine;
    private Symbol symbol;
    private boolean hidden;

    Token(Shape shape, int offset, String text, boolean startsLine) {
        this.shape = shape;
        this.offset = offset;
        this.text = text;
        this.startsLine = startsLine;
    }

    public Shape shape() {
        return shape;
    }

    public Type type() {
        if (symbol != null) {
            return symbol.type();
        }
        return shape == Shape.COMMENT || shape == Shape.OPEN_COMMENT ? Type.COMMENT : Type.UNREADABLE;
    }

    public int offset() {
        return offset;
    }

    /** The offset just after it. */
    public int end() {
        return offset + text.length();
    }

    /** The token as it is written. */
    public String text() {
        return text;
    }

    /** The name or title that it spells: without quotes, and in NFC. */
    public String value() {
        return isName() ? NameSyntax.value(text) : text;
    }

    /** Whether nothing but spaces and comments comes before it on its line. */
    public boolean startsLine() {
        return startsLine;
    }

    /** Its place in the grammar; empty for a comment or an unreadable token. */
    public Optional<Symbol> symbol() {
        return Optional.ofNullable(symbol);
    }

    /** What it names, if it is a name. */
    public Optional<NameKind> nameKind() {
        return symbol == null ? Optional.empty() : symbol.nameKind();
    }

    /** Whether it is a name that is declared here, rather than used. */
    public boolean declares() {
        return symbol != null && symbol.declares();
    }

    /** Whether it is read as this keyword or sign. */
    public boolean is(String keyword) {
        return symbol != null && symbol.keyword().equals(keyword);
    }

    /** Whether the syntax tree holds it: it is no comment, and its clause is complete. */
    public boolean isParsed() {
        return symbol != null && !hidden;
    }

    /** Whether it looks like a name, bare or quoted. */
    public boolean isName() {
        return shape == Shape.WORD || shape == Shape.QUOTED || shape == Shape.MISQUOTED;
    }

    /** Whether it is all small letters, as keywords are and names seldom. */
    boolean looksLikeKeyword() {
        return text.chars().allMatch(c -> c >= 'a' && c <= 'z');
    }

    void readAs(Symbol place) {
        symbol = place;
    }

    void hide() {
        hidden = true;
    }

    @Override
    public String toString() {
        return text;
    }
}
