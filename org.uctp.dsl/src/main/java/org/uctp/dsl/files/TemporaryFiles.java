package org.uctp.dsl.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes the temporary files of saves, and removes those that a killed process left. A name tells which file it is for
 * and which process writes it, so that a save in progress is left alone.
 */
final class TemporaryFiles {
    private static final Pattern NAME =
            Pattern.compile("(\\.uctp-\\p{XDigit}{8}-)(\\d{1,18})-[-\\p{XDigit}]{36}\\.tmp");

    /** No save takes so long, so a process with that number is by now another one. */
    private static final Duration LONGEST_SAVE = Duration.ofDays(1);

    private TemporaryFiles() {}

    /** Makes an empty file beside the target. */
    static Path createFor(Path target) throws IOException {
        String name = prefix(target) + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp";
        return Files.createFile(target.resolveSibling(name));
    }

    /** Removes what killed saves of the target left, as far as it may. */
    static void clearLeftoversOf(Path target) {
        try (DirectoryStream<Path> leftovers =
                Files.newDirectoryStream(target.toAbsolutePath().getParent(), file -> isLeftover(file, target))) {
            leftovers.forEach(file -> file.toFile().delete());
        } catch (IOException | DirectoryIteratorException unlisted) {
            return; // A folder may allow saving but not listing.
        }
    }

    private static boolean isLeftover(Path file, Path target) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        return name.matches()
                && name.group(1).equals(prefix(target))
                && (ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty()
                        || System.currentTimeMillis() - file.toFile().lastModified() > LONGEST_SAVE.toMillis());
    }

    /** The target's own name may be too long to add to. */
    private static String prefix(Path target) {
        return ".uctp-"
                + HexFormat.of().toHexDigits(target.getFileName().toString().hashCode()) + "-";
    }
}
