package org.uctp.cli.lsp;

import com.google.common.base.Suppliers;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.document.Span;

/** One version of a file's text. It is parsed once, when first needed, and speaks the protocol's positions. */
final class Text {
    private final String uri;
    private final int version;
    private final String content;
    private final Lines lines;
    private final Supplier<Document> document;

    Text(String uri, int version, String content) {
        this.uri = uri;
        this.version = version;
        this.content = content;
        lines = new Lines(content);
        document = Suppliers.memoize(() -> Document.parse(content));
    }

    String uri() {
        return uri;
    }

    int version() {
        return version;
    }

    String content() {
        return content;
    }

    Document document() {
        return document.get();
    }

    /** Its file; empty for a text that was never saved. */
    Optional<Path> file() {
        try {
            return uri.startsWith("file:") ? Optional.of(Path.of(URI.create(uri))) : Optional.empty();
        } catch (IllegalArgumentException notOfThisSystem) {
            return Optional.empty();
        }
    }

    /** A position beyond the end of a line, or of the text, stands for that end. */
    int offset(Position position) {
        int line = Math.min(position.getLine(), lines.count()) + 1;
        return lines.start(line) + Math.min(position.getCharacter(), lines.end(line) - lines.start(line));
    }

    Span span(Range range) {
        return Span.between(offset(range.getStart()), offset(range.getEnd()));
    }

    Position position(int offset) {
        int line = lines.line(offset);
        return new Position(line - 1, offset - lines.start(line));
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    Location location(Span span) {
        return new Location(uri, range(span));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }
}
