package org.uctp.dsl.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import org.uctp.dsl.document.Lines;

/** Turns a file's bytes into text, and never replaces a byte that makes no sense. */
final class Decoding {
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);
    private static final int SAMPLE_BYTES = 4096;

    private Decoding() {}

    static String decode(byte[] bytes, String name) throws BadFileException {
        Charset charset = charsetOf(bytes);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean faulty = charset.newDecoder().decode(in, out, true).isError();
        String text = out.flip().toString();
        text = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        if (text.indexOf(0) >= 0) {
            throw fault(name, text, text.indexOf(0), "this is not a text file; save it as plain text, in UTF-8");
        }
        if (faulty) {
            String message = String.format(
                    Locale.ROOT,
                    "byte 0x%02X is not valid %s here; save the file again with the encoding UTF-8",
                    bytes[in.position()],
                    charset.equals(UTF_8) ? "UTF-8" : "UTF-16");
            throw fault(name, text, text.length(), message);
        }
        return text;
    }

    /** Without a byte-order mark, UTF-16 shows by the zeros that fill every other byte of plain letters. */
    private static Charset charsetOf(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return mark == 0xFEFF ? UTF_16BE : UTF_16LE;
        }
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= sample / 8) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static BadFileException fault(String name, String text, int offset, String message) {
        Lines lines = new Lines(text);
        return new BadFileException(name, lines.line(offset), lines.column(offset), message);
    }
}
