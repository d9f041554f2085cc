package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import net.fortuna.ical4j.model.Content;

/** Folds iCalendar's lines at 75 bytes. iCal4j's own writer counts characters, which is too many outside ASCII. */
final class ContentLines {
    static final String END = "\r\n";

    private static final int MOST_BYTES = 75;
    private static final byte[] FOLD = (END + " ").getBytes(UTF_8);

    private final OutputStream out;

    ContentLines(OutputStream out) {
        this.out = out;
    }

    static String unfold(String text) {
        return text.replaceAll("\r?\n[ \t]", "");
    }

    void write(Content content) throws IOException {
        write(content.toString());
    }

    void write(String lines) throws IOException {
        for (String line : lines.lines().toList()) {
            fold(line.getBytes(UTF_8));
        }
    }

    private void fold(byte[] line) throws IOException {
        int from = 0;
        int room = MOST_BYTES;
        while (line.length - from > room) {
            int until = from + room;
            while (continuesACharacter(line[until])) {
                until--;
            }
            out.write(line, from, until - from);
            out.write(FOLD);
            from = until;
            room = MOST_BYTES - 1;
        }
        out.write(line, from, line.length - from);
        out.write(END.getBytes(UTF_8));
    }

    private static boolean continuesACharacter(byte unit) {
        return (unit & 0xC0) == 0x80;
    }
}
