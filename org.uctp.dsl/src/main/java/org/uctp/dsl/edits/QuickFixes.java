package org.uctp.dsl.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.document.Codes;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.dsl.syntax.Spelling;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Token;

/** The ways to mend a finding that need no decision but the choice among them. */
public final class QuickFixes {
    private static final Set<NameKind> DECLARABLE =
            Set.of(NameKind.FEATURE, NameKind.ROOM, NameKind.COURSE, NameKind.LECTURER);
    private static final String NEW_ROOM_SIZE = " seats 30";

    private final Document document;
    private final Statements statements;

    private QuickFixes(Document document) {
        this.document = document;
        statements = new Statements(document);
    }

    /** The fixes for one of the document's findings, best first. */
    public static List<Fix> of(Document document, Finding finding) {
        QuickFixes fixes = new QuickFixes(document);
        if (finding.code().equals(Codes.SYNTAX)) {
            return fixes.repairs(finding.span());
        }
        int end = finding.span().end();
        return document.syntax()
                .statementAt(end)
                .flatMap(statement -> statement.tokens().stream()
                        .filter(token -> Span.of(token).equals(finding.span()))
                        .findFirst()
                        .map(token -> fixes.at(token, statement, finding.code())))
                .orElse(List.of());
    }

    private List<Fix> repairs(Span span) {
        return document.syntax().mistakes().stream()
                .filter(mistake -> Span.between(mistake.offset(), mistake.end()).equals(span))
                .flatMap(mistake -> mistake.repairs().stream())
                .map(repair ->
                        Fix.of(repair.label(), new Edit(Span.between(repair.offset(), repair.end()), repair.text())))
                .toList();
    }

    private List<Fix> at(Token token, Statement statement, String code) {
        return switch (code) {
            case Codes.UNKNOWN_NAME -> forUnknown(token, statement);
            case Codes.KEYWORD_AS_NAME -> List.of(change(token, NameSyntax.quote(token.value())));
            case Codes.LISTED_TWICE -> List.of(dropItem(token, statement));
            case Codes.DUPLICATE_NAME ->
                List.of(
                        token.symbol().orElseThrow().next(",").isPresent()
                                ? dropItem(token, statement)
                                : dropDeclaration(statement));
            case Codes.REPEATED_DECLARATION -> List.of(dropDeclaration(statement));
            default -> List.of();
        };
    }

    private List<Fix> forUnknown(Token name, Statement statement) {
        NameKind kind = name.nameKind().orElseThrow();
        List<Fix> fixes = new ArrayList<>();
        Optional<String> range =
                kind == NameKind.DAY ? Spelling.range(name.value(), document.names(kind)) : Optional.empty();
        range.or(() -> Spelling.nearest(name.value(), document.names(kind)).map(NameSyntax::spell))
                .ifPresent(spelling -> fixes.add(change(name, spelling)));
        if (DECLARABLE.contains(kind)) {
            String declaration = kind.word() + " " + NameSyntax.spell(name.value());
            Statement before = document.syntax().lastStatement(kind.word()).orElse(statement);
            fixes.add(Fix.of(
                    "Declare " + declaration,
                    statements.addAfter(before, declaration + (kind == NameKind.ROOM ? NEW_ROOM_SIZE : ""))));
        }
        return fixes;
    }

    private static Fix change(Token token, String spelling) {
        return Fix.of("Change to " + spelling, new Edit(Span.of(token), spelling));
    }

    private Fix dropDeclaration(Statement statement) {
        return Fix.of("Remove this declaration", statements.replace(Span.of(statement), List.of()));
    }

    /** Removes an item with its comma, or with its keyword if it is the list's only one. */
    private Fix dropItem(Token item, Statement statement) {
        List<Token> tokens = statement.tokens();
        int first = tokens.indexOf(item);
        int last = first;
        if (tokens.get(first - 1).is(",")) {
            first--;
        } else if (last + 1 < tokens.size() && tokens.get(last + 1).is(",")) {
            last++;
        } else {
            first -= tokens.get(first - 1).is("by") ? 2 : 1;
        }
        if (first == 0) {
            return dropDeclaration(statement);
        }
        List<Edit> edits = new ArrayList<>();
        for (int i = first; i <= last; i++) {
            edits.add(new Edit(withSpaceBefore(tokens.get(i), tokens.get(i - 1)), ""));
        }
        boolean glued = last + 1 < tokens.size()
                && !tokens.get(last + 1).is(",")
                && tokens.get(last + 1).offset() == tokens.get(last).end();
        if (glued) {
            edits.add(new Edit(new Span(tokens.get(last).end(), 0), " "));
        }
        return new Fix("Remove the repeated " + NameSyntax.spell(item.value()), edits);
    }

    private Span withSpaceBefore(Token token, Token before) {
        boolean noComment =
                document.text().substring(before.end(), token.offset()).isBlank();
        return noComment ? Span.between(before.end(), token.end()) : Span.of(token);
    }
}
