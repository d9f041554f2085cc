package org.uctp.dsl.text;

import java.util.ArrayList;
import java.util.List;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Symbol;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;

/**
 * The standard layout. It changes only the space between tokens, so it keeps comments and meaning.
 *
 * <p>Each declaration starts a line, with one blank line before it at most. Words are one space apart. A line may break
 * before a clause or after a comma: it does where the writer broke it, and where it would grow too long.
 */
public final class Layout {
    private static final int WIDTH = 100;
    private static final String INDENT = "    ";

    private final String text;
    private final List<Token> tokens;
    private final String lineBreak;
    private final List<Edit> edits = new ArrayList<>();
    /** The last token that was no comment. */
    private Token lastWord;
    /** The index of the next one. */
    private int nextWord;

    private int column;

    private Layout(Syntax syntax) {
        text = syntax.text();
        tokens = syntax.tokens();
        lineBreak = firstLineBreak();
    }

    /** The edits that lay the text out. There are none if it has a syntax error, since its meaning is then unknown. */
    public static List<Edit> edits(Syntax syntax) {
        return syntax.mistakes().isEmpty() ? new Layout(syntax).layOut() : List.of();
    }

    /** The text in this layout, or as it is if it has a syntax error. */
    public static String format(String text) {
        return Edit.apply(text, edits(Document.scan(text)));
    }

    private List<Edit> layOut() {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String space = i == 0 ? "" : spaceBefore(i);
            replaceGap(i, space);
            advance(space);
            advance(token.text());
            lastWord = isComment(token) ? lastWord : token;
        }
        replaceGap(tokens.size(), tokens.isEmpty() ? "" : lineBreak);
        return edits;
    }

    private String spaceBefore(int index) {
        Token token = tokens.get(index);
        Token before = tokens.get(index - 1);
        int breaks = lineBreaksIn(gap(index));
        if (isComment(token) && breaks == 0) {
            return " ";
        }
        if (isBetweenDeclarations(index)) {
            return lineBreak.repeat(breaks > 1 ? 2 : 1);
        }
        boolean staysBroken = breaks > 0 && (isComment(token) || isComment(before) || mayBreakBefore(token, lastWord));
        if (staysBroken || wraps(index)) {
            return lineBreak + INDENT;
        }
        return token.is(",") ? "" : " ";
    }

    /** Whether the token starts a declaration, or is a comment that is inside none. */
    private boolean isBetweenDeclarations(int index) {
        nextWord = Math.max(nextWord, index);
        while (nextWord < tokens.size() && isComment(tokens.get(nextWord))) {
            nextWord++;
        }
        return nextWord == tokens.size() || symbol(tokens.get(nextWord)).startsDeclaration();
    }

    /** A clause moves to the next line whole, if it fits there and not here. A longer one breaks after a comma. */
    private boolean wraps(int index) {
        Token token = tokens.get(index);
        if (!mayBreakBefore(token, lastWord)) {
            return false;
        }
        int clause = startsClause(token, lastWord) ? width(index, true) : WIDTH;
        int needed = INDENT.length() + clause <= WIDTH ? clause : width(index, false);
        return column + 1 + needed > WIDTH;
    }

    /** The width from this token to the end of its clause, or else to the next place where the line may break. */
    private int width(int index, boolean wholeClause) {
        int width = tokens.get(index).text().length();
        for (int i = index + 1; i < tokens.size() && width <= WIDTH; i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(i - 1);
            if (isComment(token) || (wholeClause ? startsClause(token, before) : mayBreakBefore(token, before))) {
                break;
            }
            width += token.text().length() + (token.is(",") ? 0 : 1);
        }
        return width;
    }

    private static boolean mayBreakBefore(Token token, Token before) {
        return before.is(",") || startsClause(token, before);
    }

    private static boolean startsClause(Token token, Token before) {
        return token.type() == Token.Type.KEYWORD
                && !token.is("to")
                && symbol(before).mayEnd();
    }

    private void advance(String written) {
        int lastBreak = Math.max(written.lastIndexOf('\n'), written.lastIndexOf('\r'));
        column = lastBreak < 0 ? column + written.length() : written.length() - lastBreak - 1;
    }

    private void replaceGap(int index, String space) {
        Span gap = gap(index);
        if (gap.length() != space.length() || !text.startsWith(space, gap.offset())) {
            edits.add(new Edit(gap, space));
        }
    }

    /** The space before a token, or after the last. Spaces that end a line comment count as such. */
    private Span gap(int index) {
        int start = index == 0 ? 0 : tokens.get(index - 1).end();
        while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
            start--;
        }
        return Span.between(start, index < tokens.size() ? tokens.get(index).offset() : text.length());
    }

    private int lineBreaksIn(Span gap) {
        boolean isOneSpace = gap.length() == 1 && text.charAt(gap.offset()) == ' ';
        return gap.length() == 0 || isOneSpace ? 0 : linesOf(gap).count() - 1;
    }

    /** A comment's own line breaks are left as they are, so they must not decide. */
    private String firstLineBreak() {
        for (int i = 0; i <= tokens.size(); i++) {
            if (lineBreaksIn(gap(i)) > 0) {
                return linesOf(gap(i)).lineBreak();
            }
        }
        return "\n";
    }

    private Lines linesOf(Span gap) {
        return new Lines(text.substring(gap.offset(), gap.end()));
    }

    private static boolean isComment(Token token) {
        return token.type() == Token.Type.COMMENT;
    }

    private static Symbol symbol(Token token) {
        return token.symbol().orElseThrow();
    }
}
