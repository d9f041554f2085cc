package org.uctp.cli.bench;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.solver.model.Problem;

/** A problem in a study. Its name is that of its file without the extension; its checksum, that of the text. */
public record Instance(String name, Path file, String checksum, Problem problem) {
    public static Instance of(Path file, Problem problem) throws BadFileException {
        String name = MoreFiles.getNameWithoutExtension(file);
        String checksum = Hashing.sha256()
                .hashString(TextFiles.read(file), StandardCharsets.UTF_8)
                .toString();
        return new Instance(name, file, checksum, problem);
    }

    /** A benchmark's timetables are saved in the format that its official validator reads. */
    String timetableExtension() {
        return MoreFiles.getFileExtension(file).equalsIgnoreCase("tim") ? ".sln" : ".timetable";
    }
}
