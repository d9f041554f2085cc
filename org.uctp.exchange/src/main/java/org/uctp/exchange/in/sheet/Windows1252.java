package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Recognises the encoding in which Excel saves plain CSV in western Europe and the Americas. Any bytes can be read so,
 * so a file is taken for it only if its accents are sparse, as in those languages, and none of them is UTF-8.
 */
final class Windows1252 {
    static final Charset CHARSET = Charset.forName("windows-1252");

    private static final int PIECE = 1 << 16;
    /** Words of other scripts are longer runs of bytes beyond ASCII. */
    private static final int LONGEST_RUN = 3;

    private static final int NO_BREAK_SPACE = 0xA0;
    private static final String UNASSIGNED = "\u0081\u008D\u008F\u0090\u009D";

    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer run = ByteBuffer.allocate(LONGEST_RUN);
    private Optional<String> firstAccent = Optional.empty();

    private Windows1252() {}

    /** What the file's first bytes beyond ASCII stand for, if it is in this encoding. */
    static Optional<String> firstAccentOf(Path file) throws IOException {
        Windows1252 scan = new Windows1252();
        byte[] piece = new byte[PIECE];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                if (!scan.allows(piece, count)) {
                    return Optional.empty();
                }
            }
        }
        return scan.endRun() ? scan.firstAccent : Optional.empty();
    }

    private boolean allows(byte[] piece, int count) {
        for (int i = 0; i < count; i++) {
            if ((piece[i] <= 0 || run.position() > 0) && !allows(Byte.toUnsignedInt(piece[i]))) {
                return false;
            }
        }
        return true;
    }

    private boolean allows(int next) {
        if (next < 0x80) {
            return next != 0 && endRun();
        }
        if (!run.hasRemaining()) {
            return next == NO_BREAK_SPACE;
        }
        run.put((byte) next);
        return UNASSIGNED.indexOf(next) < 0;
    }

    private boolean endRun() {
        if (run.position() == 0) {
            return true;
        }
        run.flip();
        if (firstAccent.isEmpty()) {
            firstAccent = Optional.of(CHARSET.decode(run.duplicate()).toString());
        }
        boolean isUtf8 = !utf8.reset()
                .decode(run, CharBuffer.allocate(LONGEST_RUN), true)
                .isError();
        run.clear();
        return !isUtf8;
    }
}
