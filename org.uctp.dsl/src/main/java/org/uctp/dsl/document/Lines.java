package org.uctp.dsl.document;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between a text's offsets and its lines, which count from 1 and end in LF, CRLF or CR. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                found.add(i + 1);
            }
        }
        starts = found.build().toArray();
    }

    public int count() {
        return starts.length;
    }

    /** The line that the offset is on. */
    public int line(int offset) {
        int index = Arrays.binarySearch(starts, offset);
        return index < 0 ? -index - 1 : index + 1;
    }

    /** The offset's column as people count it: in characters, from 1. */
    public int column(int offset) {
        return text.codePointCount(start(line(offset)), offset) + 1;
    }

    /** The offset at which the line starts; the text's end if there is no such line. */
    public int start(int line) {
        return line > starts.length ? text.length() : starts[line - 1];
    }

    /** The offset at which the line ends, before its line break. */
    public int end(int line) {
        int end = start(line + 1);
        while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    /** The line break that the text uses. */
    public String lineBreak() {
        return starts.length == 1 ? "\n" : text.substring(end(1), start(2));
    }
}
