package org.uctp.dsl.files;

import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.Locale;

/** The extensions that pick a file's format. */
public final class Extensions {
    static final String PROBLEM = "uctp";
    public static final String TIM = "tim";
    public static final String TIMETABLE = "timetable";
    static final String SLN = "sln";

    private Extensions() {}

    /** The file's extension, in lower case. */
    public static String of(Path file) {
        return MoreFiles.getFileExtension(file).toLowerCase(Locale.ROOT);
    }

    /** The file beside this one that differs only in its extension. */
    static Path replace(Path file, String extension) {
        return file.resolveSibling(MoreFiles.getNameWithoutExtension(file) + "." + extension);
    }
}
