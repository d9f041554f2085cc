package org.uctp.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;

/**
 * Unfolds the Xtext grammar into {@link Symbol}s that know their followers (Glushkov's construction). That is possible
 * because the grammar has no recursion.
 */
final class SymbolGraph {
    /** By grammar rule, the kind of name that it declares. */
    private static final Map<String, NameKind> DECLARED = Map.of(
            "Feature", NameKind.FEATURE,
            "Day", NameKind.DAY,
            "RoomDeclaration", NameKind.ROOM,
            "CourseDeclaration", NameKind.COURSE,
            "StudentDeclaration", NameKind.STUDENT,
            "GroupDeclaration", NameKind.GROUP,
            "LecturerDeclaration", NameKind.LECTURER);

    /** By grammar rule, the kind of name that it uses without a cross-reference. */
    private static final Map<String, NameKind> USED =
            Map.of("DayName", NameKind.DAY, "RuleDeclaration", NameKind.RULE, "Zone", NameKind.ZONE);

    /** A piece of the grammar: the symbols that it may start and end with, and whether it may be left out. */
    private record Piece(List<Symbol> first, List<Symbol> last, boolean optional) {
        static final Piece EMPTY = new Piece(List.of(), List.of(), true);

        static Piece of(Symbol symbol) {
            return new Piece(List.of(symbol), List.of(symbol), false);
        }

        Piece then(Piece next) {
            last.forEach(symbol -> symbol.addFollowers(next.first));
            return new Piece(
                    optional ? both(first, next.first) : first,
                    next.optional ? both(last, next.last) : next.last,
                    optional && next.optional);
        }

        Piece or(Piece other) {
            return new Piece(both(first, other.first), both(last, other.last), optional || other.optional);
        }
    }

    private SymbolGraph() {}

    /** The place before a file's first token. */
    static Symbol start(Grammar grammar) {
        Piece file = unfold(grammar.getRules().get(0).getAlternatives());
        file.first().forEach(Symbol::markStart);
        file.last().forEach(Symbol::markEnd);
        Symbol start = Symbol.ofValue(Token.Type.COMMENT);
        start.addFollowers(file.first());
        start.markEnd();
        return start;
    }

    private static Piece unfold(AbstractElement element) {
        Piece once = unfoldOnce(element);
        if (GrammarUtil.isMultipleCardinality(element)) {
            once.last().forEach(symbol -> symbol.addFollowers(once.first()));
        }
        return GrammarUtil.isOptionalCardinality(element) ? once.or(Piece.EMPTY) : once;
    }

    private static Piece unfoldOnce(AbstractElement element) {
        if (element instanceof Keyword keyword) {
            return Piece.of(Symbol.ofKeyword(keyword.getValue()));
        }
        if (element instanceof CrossReference reference) {
            NameKind kind = DECLARED.get(reference.getType().getClassifier().getName());
            return Piece.of(Symbol.ofName(kind, false, Optional.of(GrammarUtil.getReference(reference))));
        }
        if (element instanceof RuleCall call) {
            return call.getRule() instanceof ParserRule rule
                    ? unfold(rule.getAlternatives())
                    : Piece.of(terminal(call));
        }
        if (element instanceof Assignment assignment) {
            return unfold(assignment.getTerminal());
        }
        if (element instanceof Group group) {
            return group.getElements().stream().map(SymbolGraph::unfold).reduce(Piece.EMPTY, Piece::then);
        }
        if (element instanceof Alternatives alternatives) {
            return alternatives.getElements().stream()
                    .map(SymbolGraph::unfold)
                    .reduce(Piece::or)
                    .orElseThrow();
        }
        return Piece.EMPTY;
    }

    private static Symbol terminal(RuleCall call) {
        Token.Type type = Token.Type.valueOf(call.getRule().getName());
        if (type != Token.Type.NAME) {
            return Symbol.ofValue(type);
        }
        String rule = GrammarUtil.containingRule(call).getName();
        boolean declares = DECLARED.containsKey(rule);
        return Symbol.ofName(declares ? DECLARED.get(rule) : USED.get(rule), declares, Optional.empty());
    }

    private static List<Symbol> both(List<Symbol> some, List<Symbol> others) {
        List<Symbol> all = new ArrayList<>(some);
        all.addAll(others);
        return all;
    }
}
