package org.uctp.dsl.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CharStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.uctp.solver.model.Limits;
import org.uctp.solver.tim.FormatException;

/** Reads text files as people save them, and writes files so that a failure leaves the old one whole. */
public final class TextFiles {
    /** What a file is to hold. */
    @FunctionalInterface
    public interface Content {
        /** The stream is buffered, and may be closed or left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Makes something of a text as it streams by. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(Reader text) throws IOException, FormatException;
    }

    private TextFiles() {}

    /** The text of a file in UTF-8 or UTF-16, without its byte-order mark. */
    public static String read(Path file) throws BadFileException {
        return read(file, CharStreams::toString);
    }

    /** As {@link #read(Path)}, without holding the text in memory. */
    public static <T> T read(Path file, Reading<T> reading) throws BadFileException {
        if (Files.isDirectory(file)) {
            throw new BadFileException(file, "cannot read it: it is a folder; name a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            checkSize(file, Files.size(file));
            return reading.from(new Decoding(in));
        } catch (FormatException fault) {
            throw new BadFileException(file, fault);
        } catch (Decoding.Fault fault) {
            throw fault.in(file.toString());
        } catch (IOException e) {
            throw new BadFileException(file, "read", e);
        }
    }

    /** As {@link #read(Path)}, for bytes that are at hand. The name is for messages. */
    public static String decode(byte[] bytes, String name) throws BadFileException {
        try {
            return CharStreams.toString(new Decoding(new ByteArrayInputStream(bytes)));
        } catch (Decoding.Fault fault) {
            throw fault.in(name);
        } catch (IOException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Writes the text as UTF-8. */
    public static void write(Path file, String text) throws BadFileException {
        write(file, utf8(text));
    }

    /** Writes under a temporary name, and moves that into place. A link is followed, and permissions stay. */
    public static void write(Path file, Content content) throws BadFileException {
        checkWritable(file);
        try (Replacement replacement = new Replacement(file)) {
            replacement.fill(content, file);
            replacement.commit();
        }
    }

    /** As {@link #writeKeepingBackup(Path, Content)}, for text in UTF-8. */
    public static Optional<Path> writeKeepingBackup(Path file, String text) throws BadFileException {
        return writeKeepingBackup(file, utf8(text));
    }

    /**
     * As {@link #write(Path, Content)}, and copies the file that it replaces to {@code NAME.bak}. Returns that copy.
     * Both are on the disk before either is moved, so a full disk does not cost the older backup.
     */
    public static Optional<Path> writeKeepingBackup(Path file, Content content) throws BadFileException {
        if (!Files.exists(file)) {
            write(file, content);
            return Optional.empty();
        }
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        checkWritable(file);
        checkWritable(backup);
        try (Replacement newer = new Replacement(file);
                Replacement older = new Replacement(backup)) {
            newer.fill(content, file);
            older.fill(out -> Files.copy(file, out), file);
            older.commit();
            newer.commit();
        }
        return Optional.of(backup);
    }

    /** As {@link #writeKeepingBackup}, for a file that keeps its encoding and its byte-order mark. */
    public static Optional<Path> rewrite(Path file, String text) throws BadFileException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = Decoding.encodeLike(in, text);
        } catch (IOException e) {
            throw new BadFileException(file, "read", e);
        }
        return writeKeepingBackup(file, out -> out.write(bytes));
    }

    /** Refuses a file of so many bytes, if that is beyond the limit. */
    public static void checkSize(Path file, long bytes) throws BadFileException {
        if (bytes > Limits.FILE_BYTES) {
            throw new BadFileException(file, Decoding.TOO_LARGE);
        }
    }

    /** Refuses a file that plainly cannot be written, so that a caller may know before it does long work. */
    public static void checkWritable(Path file) throws BadFileException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadFileException(file, "cannot write it: it is a folder or a device; name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadFileException(
                    file, "cannot write it: there is no folder " + folder + "; make that, or save elsewhere");
        }
        if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
            String locked = Files.isWritable(folder) ? "it" : "its folder";
            throw new BadFileException(
                    file, "cannot write it: " + locked + " is read-only; allow writing, or save elsewhere");
        }
    }

    private static Content utf8(String text) {
        return out -> out.write(text.getBytes(UTF_8));
    }
}
