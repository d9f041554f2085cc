package org.uctp.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;

/** Finds what can be folded: a run of declarations of one kind, a declaration of several lines, a long comment. */
public final class Folding {
    /** In a longer run, nobody folds declarations one by one, and their handles would only slow typing down. */
    private static final int LONGEST_RUN_FOLDED_SINGLY = 500;

    private final String text;
    private final Map<Integer, Span> byLineStart = new TreeMap<>();

    private Folding(String text) {
        this.text = text;
    }

    /** The foldable stretches in order, each of whole lines without the last line break. No two start on one line. */
    public static List<Span> of(Syntax syntax) {
        Folding folding = new Folding(syntax.text());
        for (List<Statement> run :
                runs(syntax.statements(), (a, b) -> a.keyword().equals(b.keyword()))) {
            folding.add(run.get(0).offset(), run.get(run.size() - 1).end());
            if (run.size() <= LONGEST_RUN_FOLDED_SINGLY) {
                run.forEach(statement -> folding.add(statement.offset(), statement.end()));
            }
        }
        List<Token> comments = syntax.tokens().stream()
                .filter(token -> token.startsLine() && token.type() == Token.Type.COMMENT)
                .toList();
        for (List<Token> run : runs(comments, folding::areOnAdjacentLines)) {
            folding.add(run.get(0).offset(), run.get(run.size() - 1).end());
        }
        return List.copyOf(folding.byLineStart.values());
    }

    private static <T> List<List<T>> runs(List<T> items, BiPredicate<T, T> belongTogether) {
        List<List<T>> runs = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= items.size(); i++) {
            if (i == items.size() || !belongTogether.test(items.get(i - 1), items.get(i))) {
                runs.add(items.subList(first, i));
                first = i;
            }
        }
        return runs;
    }

    private boolean areOnAdjacentLines(Token first, Token second) {
        String between = text.substring(first.end(), second.offset());
        return between.isBlank() && between.indexOf('\n') == between.lastIndexOf('\n');
    }

    private void add(int offset, int end) {
        Span lines = WholeLines.around(text, offset, end);
        if (WholeLines.around(text, offset, offset).end() < lines.end()) {
            byLineStart.putIfAbsent(lines.offset(), lines);
        }
    }
}
