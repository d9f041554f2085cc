package org.uctp.dsl.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** A file's next content, which lies beside it under a temporary name until it is whole and takes its place. */
final class Replacement implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path file;
    private final Path target;
    private final File temporary;

    Replacement(Path file) throws BadFileException {
        this.file = file;
        try {
            target = Files.exists(file) ? file.toRealPath() : file;
            TemporaryFiles.clearLeftoversOf(target);
            temporary = TemporaryFiles.createFor(target).toFile();
        } catch (IOException e) {
            throw failure(e);
        }
        temporary.deleteOnExit(); // For a Ctrl-C in the middle.
    }

    /**
     * Puts the content on the disk, open to the same people as the model is. It does not go through a channel, which
     * an interrupt would close: a stopped search must still be saved.
     */
    void fill(TextFiles.Content content, Path model) throws BadFileException {
        try (FileOutputStream disk = new FileOutputStream(temporary)) {
            copyAccess(model);
            BufferedOutputStream out = new BufferedOutputStream(disk, BUFFER_BYTES) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            disk.getFD().sync();
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(e.getCause());
        }
    }

    void commit() throws BadFileException {
        try {
            Files.move(temporary.toPath(), target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Removes what was not committed. */
    @Override
    public void close() {
        temporary.delete();
    }

    private void copyAccess(Path model) throws IOException {
        PosixFileAttributeView access = Files.getFileAttributeView(temporary.toPath(), PosixFileAttributeView.class);
        if (access == null || !Files.exists(model)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
        try {
            access.setPermissions(wanted.permissions());
            access.setGroup(wanted.group());
            access.setOwner(wanted.owner());
        } catch (FileSystemException notAllowed) {
            return; // Only root may give a file away, and a memory stick or a share may have no permissions to set.
        }
    }

    private BadFileException failure(IOException cause) {
        String outcome = Files.exists(file) ? "the old file is unchanged" : "nothing was written";
        return new BadFileException(file, "write", cause, "; " + outcome + "; mend that, or save elsewhere");
    }
}
