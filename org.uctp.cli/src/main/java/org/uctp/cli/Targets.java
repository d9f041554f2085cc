package org.uctp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;

/** Finds what is wrong with the name of a file to write, before any work is done for it. */
final class Targets {
    private Targets() {}

    static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false; // One of them does not exist.
        }
    }

    static void requireOtherThan(Path input, Path target) {
        if (isSame(input, target)) {
            throw new Refusal(target, "this would replace the input " + input + "; give --out another name");
        }
    }

    static void requireWritable(Path target) throws BadFileException {
        TextFiles.checkWritable(target);
        Path folder = target.toAbsolutePath().getParent();
        try {
            // Permissions do not tell of a name that is too long, or of a folder that takes no new files.
            Files.delete(Files.createTempFile(folder, "." + target.getFileName(), ".tmp"));
        } catch (IOException e) {
            throw new Refusal(target, "no such file can be created in " + folder + "; give --out another place");
        }
    }
}
