package org.uctp.cli.lsp;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.uctp.dsl.assist.Hover;
import org.uctp.dsl.assist.Name;
import org.uctp.dsl.assist.Rename;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.dsl.syntax.Token;
import org.uctp.solver.model.Timetable;

/** What can be asked of the word at one position. */
final class Navigation {
    private final Text text;
    private final Document document;
    private final int offset;
    private final Optional<Name> name;

    Navigation(Text text, Position position) {
        this.text = text;
        document = text.document();
        offset = text.offset(position);
        name = Name.at(document.syntax(), offset);
    }

    /** In plain text, so that no name or title can become markup. */
    Optional<org.eclipse.lsp4j.Hover> hover() {
        return Hover.at(document, offset, savedTimetable()).map(hover -> {
            String lines = hover.heading() + "\n" + String.join("\n", hover.facts());
            return new org.eclipse.lsp4j.Hover(
                    new MarkupContent(MarkupKind.PLAINTEXT, lines.strip()), text.range(hover.span()));
        });
    }

    Optional<Span> declaration() {
        return name.flatMap(found -> found.declaration(document)).map(Span::of);
    }

    List<Span> occurrences(boolean withDeclaration) {
        return name.map(found -> found.occurrences(document)).orElse(List.of()).stream()
                .filter(token -> withDeclaration || !token.declares())
                .map(Span::of)
                .toList();
    }

    /** The name that a rename would change. */
    Range renamed() {
        renameable();
        Token token = document.syntax().tokenAt(offset).orElseThrow();
        return text.range(Span.of(token));
    }

    /** The edits to this text, and to the timetables that are saved beside it. */
    WorkspaceEdit rename(String to) {
        Rename rename = new Rename(renameable(), to);
        rename.objection(document).ifPresent(Navigation::refuse);
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        changes.put(text.uri(), text.edits(rename.edits(document)));
        try {
            if (text.file().filter(Files::exists).isPresent()) {
                for (Rename.FileEdits saved : rename.inTimetablesOf(text.file().orElseThrow())) {
                    Text timetable = new Text(saved.file().toUri().toString(), 0, saved.text());
                    changes.put(timetable.uri(), timetable.edits(saved.edits()));
                }
            }
        } catch (BadFileException unreadable) {
            refuse(unreadable.getMessage());
        }
        return new WorkspaceEdit(changes);
    }

    private Name renameable() {
        name.map(found -> Rename.obstacle(document, found))
                .orElse(Optional.of("There is no name here to rename."))
                .ifPresent(Navigation::refuse);
        return name.orElseThrow();
    }

    /** A hover is no place to complain of a timetable that is missing or damaged. */
    private Optional<Timetable> savedTimetable() {
        if (name.isEmpty() || text.file().isEmpty() || document.problem().isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(TimetableFiles.read(
                            TimetableFiles.besides(text.file().orElseThrow()),
                            document.problem().orElseThrow())
                    .timetable());
        } catch (BadFileException unreadable) {
            return Optional.empty();
        }
    }

    private static void refuse(String reason) {
        throw new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
