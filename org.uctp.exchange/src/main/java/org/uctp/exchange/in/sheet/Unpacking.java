package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.model.Limits;

/**
 * What is kept from unpacking a whole workbook once. That comes first, since fastexcel checks neither sizes nor checksums.
 *
 * @param reading the shared texts, which are as large as the sheets, and so get the second processor
 * @param merges the merged cells, by the names of the parts that have any
 */
record Unpacking(CompletableFuture<SharedTexts> reading, Map<String, List<Merge>> merges) {
    private static final int PIECE = 1 << 16;
    private static final int NAME_IN_HEADER = 30;

    /** Refuses a workbook that unpacks to too much, and fails on one that is not what its directory says. */
    static Unpacking of(Path file, Parts parts) throws BadFileException, IOException {
        checkSize(file, parts.all());
        verifyNames(file, parts.all());
        Optional<String> shared = parts.sharedTexts();
        CompletableFuture<SharedTexts> texts = CompletableFuture.supplyAsync(
                () -> shared.map(part -> texts(parts, part)).orElse(SharedTexts.NONE));
        Map<String, List<Merge>> merges = new HashMap<>();
        byte[] piece = new byte[PIECE];
        for (ZipArchiveEntry part : parts.all()) {
            if (!shared.equals(Optional.of(part.getName()))) {
                merges.put(part.getName(), mergesIn(parts, part, piece));
            }
        }
        merges.values().removeIf(List::isEmpty);
        return new Unpacking(texts, merges);
    }

    /** Waits for them. */
    SharedTexts texts() {
        try {
            return reading.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error failure) { // A lack of memory is no damage.
                throw failure;
            }
            throw e;
        }
    }

    private static void checkSize(Path file, List<ZipArchiveEntry> parts) throws BadFileException {
        long left = Limits.FILE_BYTES;
        for (ZipArchiveEntry part : parts) {
            if (part.getSize() < 0 || part.getSize() > left) {
                throw new BadFileException(
                        file,
                        "it unpacks to more than the limit of " + (Limits.FILE_BYTES >> 20)
                                + " MB; save the sheets that you need as CSV files");
            }
            left -= part.getSize();
        }
    }

    /** A part's name has no checksum, but is there twice. */
    private static void verifyNames(Path file, List<ZipArchiveEntry> parts) throws IOException {
        try (FileChannel bytes = FileChannel.open(file)) {
            for (ZipArchiveEntry part : parts) {
                ByteBuffer name = ByteBuffer.allocate(part.getRawName().length);
                bytes.read(name, part.getLocalHeaderOffset() + NAME_IN_HEADER);
                if (!Arrays.equals(name.array(), part.getRawName())) {
                    throw new ZipException(part.getName() + " has two names");
                }
            }
        }
    }

    private static SharedTexts texts(Parts parts, String part) {
        try (InputStream xml = parts.utf8(part)) {
            return SharedTexts.read(xml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Merge> mergesIn(Parts parts, ZipArchiveEntry part, byte[] piece) throws IOException {
        MergeTags tags = new MergeTags();
        boolean isXml = part.getName().endsWith(".xml");
        try (InputStream in = isXml ? parts.utf8(part) : parts.bytes(part)) {
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                if (isXml) {
                    tags.findIn(new String(piece, 0, count, ISO_8859_1)); // Tags are ASCII.
                }
            }
        }
        return tags.merges();
    }
}
