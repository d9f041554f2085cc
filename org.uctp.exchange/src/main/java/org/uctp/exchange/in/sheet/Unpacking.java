package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.model.Limits;

/** Unpacks a workbook once without keeping any of it, since its reader checks neither sizes nor checksums. */
final class Unpacking {
    private static final int PIECE = 1 << 16;

    private Unpacking() {}

    /** Refuses a workbook that unpacks to too much, and fails on one that is not what its directory says. */
    static void check(Path file) throws BadFileException, IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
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
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    verify(part, in, piece);
                }
            }
        }
    }

    private static void verify(ZipArchiveEntry part, InputStream in, byte[] piece) throws IOException {
        CRC32 checksum = new CRC32();
        FarColumns columns = new FarColumns();
        boolean isXml = part.getName().endsWith(".xml");
        long size = 0;
        for (int count = in.read(piece); count >= 0 && size <= part.getSize(); count = in.read(piece)) {
            checksum.update(piece, 0, count);
            size += count;
            if (isXml && columns.areIn(piece, count)) {
                throw new ZipException(part.getName() + " has a cell beyond a sheet's last column");
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw new ZipException(part.getName() + " is not what the directory says");
        }
    }
}
