package org.uctp.dsl.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import java.util.UUID;
import org.uctp.solver.model.Limits;

/** Reads text files as people save them, and writes them so that a failure leaves the old file whole. */
public final class TextFiles {
    private TextFiles() {}

    /** The text of a file in UTF-8 or UTF-16, without its byte-order mark. */
    public static String read(Path file) throws BadFileException {
        return decode(bytesOf(file), file.toString());
    }

    /** As {@link #read}, for bytes that are at hand. The name is for messages. */
    public static String decode(byte[] bytes, String name) throws BadFileException {
        return Decoding.decode(bytes, name);
    }

    /** Writes UTF-8 under a temporary name, and moves that into place. A link is followed, and permissions stay. */
    public static void write(Path file, String text) throws BadFileException {
        write(file, text.getBytes(UTF_8));
    }

    /** As {@link #write}, after copying the file that it replaces to {@code NAME.bak}. Returns that copy. */
    public static Optional<Path> writeKeepingBackup(Path file, String text) throws BadFileException {
        checkWritable(file);
        Optional<Path> backup =
                Optional.of(file.resolveSibling(file.getFileName() + ".bak")).filter(any -> Files.exists(file));
        if (backup.isPresent()) {
            write(backup.get(), bytesOf(file));
        }
        write(file, text);
        return backup;
    }

    /** Refuses a file that plainly cannot be written, so that a caller may know before it does long work. */
    public static void checkWritable(Path file) throws BadFileException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadFileException(file, "cannot write it: it is a folder or a device; name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadFileException(file, "cannot write it: there is no folder " + folder);
        }
        if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
            throw new BadFileException(file, "cannot write it: it or its folder is read-only");
        }
    }

    private static byte[] bytesOf(Path file) throws BadFileException {
        if (Files.isDirectory(file)) {
            throw new BadFileException(file, "cannot read it: it is a folder; name a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            checkSize(file, Files.size(file));
            // A pipe has no size to ask for.
            byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
            checkSize(file, bytes.length);
            return bytes;
        } catch (IOException e) {
            throw new BadFileException(file, "read", e);
        }
    }

    private static void checkSize(Path file, long bytes) throws BadFileException {
        if (bytes > Limits.FILE_BYTES) {
            throw new BadFileException(file, "it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
        }
    }

    private static void write(Path file, byte[] bytes) throws BadFileException {
        checkWritable(file);
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path temporary = target.resolveSibling(".uctp-" + UUID.randomUUID() + ".tmp");
            try {
                fill(temporary, bytes, target);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new BadFileException(file, "write", e);
        }
    }

    /** Not through a channel, which an interrupt would close: a stopped search must still be saved. */
    private static void fill(Path temporary, byte[] bytes, Path target) throws IOException {
        try (FileOutputStream out =
                new FileOutputStream(Files.createFile(temporary).toFile())) {
            PosixFileAttributeView permissions = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
            if (permissions != null && Files.exists(target)) {
                permissions.setPermissions(Files.getPosixFilePermissions(target));
            }
            out.write(bytes);
            out.getFD().sync();
        }
    }
}
