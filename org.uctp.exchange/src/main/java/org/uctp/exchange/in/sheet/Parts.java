package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ReaderInputStream;

/** The files that are packed in a workbook, found by the links between them (ECMA-376, part 2). */
final class Parts implements Closeable {
    private record Link(String id, String type, String part) {}

    /** Its byte-order mark starts with this byte or the next, which UTF-8 never has. */
    private static final int FIRST_OF_UTF_16 = 0xFE;

    /** Far more than there are sheets, and too few to fill the memory. */
    private static final int MOST_LINKS = 100_000;

    private final ZipFile zip;
    private final Map<String, List<Link>> linksByPart = new HashMap<>();

    Parts(Path workbook) throws IOException {
        zip = ZipFile.builder().setPath(workbook).get();
    }

    /** The name of the part that lists the sheets. */
    String main() throws IOException {
        return linked("", link -> link.type().endsWith("/officeDocument")).orElse("xl/workbook.xml");
    }

    /** The name of a sheet's part. */
    String sheet(String id) throws IOException {
        return linked(main(), link -> link.id().equals(id))
                .orElseThrow(() -> new IOException("sheet " + id + " has no part"));
    }

    /** The name of the part with the texts that cells share. */
    Optional<String> sharedTexts() throws IOException {
        return linked(main(), link -> link.type().endsWith("/sharedStrings"))
                .or(() -> entry("xl/sharedStrings.xml").map(ZipArchiveEntry::getName));
    }

    List<ZipArchiveEntry> all() {
        return Collections.list(zip.getEntries());
    }

    /** They differ once the workbook is saved with a change. */
    List<Long> checksums() {
        return all().stream().map(ZipArchiveEntry::getCrc).toList();
    }

    /** It ends with the workbook at the latest. */
    InputStream bytes(ZipArchiveEntry part) throws IOException {
        return new Verified(part, zip.getInputStream(part));
    }

    InputStream utf8(String part) throws IOException {
        return utf8(entry(part).orElseThrow(() -> new IOException(part + " is missing")));
    }

    /** A part's XML in UTF-8, though it may be stored in UTF-16. */
    InputStream utf8(ZipArchiveEntry part) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes(part), 1);
        int first = in.read();
        if (first >= 0) {
            in.unread(first);
        }
        if (first < FIRST_OF_UTF_16) {
            return in;
        }
        return ReaderInputStream.builder()
                .setReader(new InputStreamReader(in, UTF_16.newDecoder()))
                .setCharset(UTF_8)
                .get();
    }

    Elements xml(String part) throws IOException {
        return new Elements(utf8(part));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private Optional<ZipArchiveEntry> entry(String part) {
        return Optional.ofNullable(zip.getEntry(part)).or(() -> all().stream()
                .filter(entry -> entry.getName().equalsIgnoreCase(part))
                .findFirst());
    }

    private Optional<String> linked(String from, Predicate<Link> wanted) throws IOException {
        if (!linksByPart.containsKey(from)) {
            linksByPart.put(from, linksOf(from));
        }
        return linksByPart.get(from).stream()
                .filter(wanted)
                .findFirst()
                .flatMap(link -> entry(link.part()))
                .map(ZipArchiveEntry::getName);
    }

    private List<Link> linksOf(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        if (entry(list).isEmpty()) {
            return List.of();
        }
        List<Link> links = new ArrayList<>();
        for (Elements xml = xml(list); links.size() < MOST_LINKS && xml.enterNext("Relationship"); xml.leave()) {
            String target = xml.attribute("Target", "");
            links.add(new Link(
                    xml.attribute("Id", ""),
                    xml.attribute("Type", ""),
                    target.startsWith("/") ? target.substring(1) : folder + target));
        }
        return links;
    }
}
