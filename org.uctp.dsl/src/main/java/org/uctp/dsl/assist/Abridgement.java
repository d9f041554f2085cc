package org.uctp.dsl.assist;

import com.google.common.base.Strings;
import java.util.List;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Syntax;

/**
 * A text without the students that lie away from the caret and from what has just been edited. They are most of a large
 * text, and nothing refers to them, so the rest offers the same completions and is scanned in a fraction of the time.
 *
 * @param cutBeforeCaret how much nearer to the start the caret is
 */
record Abridgement(String text, int cutBeforeCaret) {
    /** So many students stay at each end of a run, since the reading of a mistake looks at what follows it. */
    private static final int MARGIN = 2;

    /** The earlier scan, of a text that may have been edited since, tells where the students are. */
    static Abridgement of(Syntax earlier, String text, int caret) {
        String old = earlier.text();
        int growth = text.length() - old.length();
        int start = Strings.commonPrefix(old, text).length();
        int oldEnd = Math.max(old.length() - Strings.commonSuffix(old, text).length(), start + Math.max(0, -growth));
        if (hasCommentMark(old, start, oldEnd) || hasCommentMark(text, start, oldEnd + growth)) {
            return new Abridgement(text, 0);
        }
        Span edited = WholeLines.around(old, start, oldEnd);
        List<Statement> statements = earlier.statements();
        Cutting cutting = new Cutting(text, caret);
        int run = 0;
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            int from = i == 0 ? 0 : statements.get(i - 1).end();
            int shift = from > edited.end() ? growth : 0;
            boolean isAway = (statement.end() < edited.offset() || from > edited.end())
                    && (caret < from + shift || caret > statement.end() + shift);
            run = isAway && statement.isStudent() && !statement.broken() ? run + 1 : 0;
            if (run > 2 * MARGIN) {
                cutting.cut(
                        statements.get(i - MARGIN).offset() + shift,
                        statements.get(i - MARGIN + 1).offset() + shift);
            }
        }
        return cutting.rest();
    }

    /** An edit on a line where a comment opens or closes can change the meaning of text far away. */
    private static boolean hasCommentMark(String text, int start, int end) {
        Span lines = WholeLines.around(text, start, end);
        String edited = text.substring(lines.offset(), lines.end());
        return edited.contains("/*") || edited.contains("*/");
    }

    /** Takes stretches out of a text, from its start to its end. */
    private static final class Cutting {
        private final String text;
        private final int caret;
        private final StringBuilder kept = new StringBuilder();
        private int done;
        private int cutBeforeCaret;

        Cutting(String text, int caret) {
            this.text = text;
            this.caret = caret;
        }

        void cut(int start, int end) {
            kept.append(text, done, start);
            done = end;
            cutBeforeCaret += start < caret ? end - start : 0;
        }

        Abridgement rest() {
            return new Abridgement(kept.append(text, done, text.length()).toString(), cutBeforeCaret);
        }
    }
}
