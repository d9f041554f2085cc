package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.model.Limits;

/** Unpacks a workbook once without keeping any of it, since its reader checks neither sizes nor checksums. */
final class Unpacking {
    private static final int PIECE = 1 << 16;
    private static final int NAME_IN_HEADER = 30;

    private Unpacking() {}

    /**
     * Refuses a workbook that unpacks to too much, and fails on one that is not what its directory says. Returns the
     * merged cells that it met on the way, by the names of the parts that have any.
     */
    static Map<String, List<Merge>> check(Path file) throws BadFileException, IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file).get();
                FileChannel bytes = FileChannel.open(file)) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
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
            byte[] piece = new byte[PIECE];
            Map<String, List<Merge>> merges = new HashMap<>();
            for (ZipArchiveEntry part : parts) {
                verifyName(part, bytes);
                try (InputStream in = zip.getInputStream(part)) {
                    merges.put(part.getName(), verify(part, in, piece));
                }
            }
            merges.values().removeIf(List::isEmpty);
            return merges;
        }
    }

    /** A part's name has no checksum, but is there twice. Without its shared texts, a workbook would seem to have none. */
    private static void verifyName(ZipArchiveEntry part, FileChannel bytes) throws IOException {
        ByteBuffer name = ByteBuffer.allocate(part.getRawName().length);
        bytes.read(name, part.getLocalHeaderOffset() + NAME_IN_HEADER);
        if (!Arrays.equals(name.array(), part.getRawName())) {
            throw new ZipException(part.getName() + " has two names");
        }
    }

    private static List<Merge> verify(ZipArchiveEntry part, InputStream in, byte[] piece) throws IOException {
        CRC32 checksum = new CRC32();
        FarColumns columns = new FarColumns();
        MergeTags tags = new MergeTags();
        boolean isXml = part.getName().endsWith(".xml");
        long size = 0;
        for (int count = in.read(piece); count >= 0 && size <= part.getSize(); count = in.read(piece)) {
            checksum.update(piece, 0, count);
            size += count;
            String xml = isXml ? new String(piece, 0, count, ISO_8859_1) : ""; // Tags are ASCII.
            if (columns.areIn(xml)) {
                throw new ZipException(part.getName() + " has a cell beyond a sheet's last column");
            }
            tags.findIn(xml);
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw new ZipException(part.getName() + " is not what the directory says");
        }
        return tags.merges();
    }
}
