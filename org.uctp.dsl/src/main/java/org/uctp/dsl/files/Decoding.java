package org.uctp.dsl.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Locale;
import org.uctp.solver.model.Limits;

/** Turns a file's bytes into text, a piece at a time, and never replaces a byte that makes no sense. */
final class Decoding extends Reader {
    static final String TOO_LARGE =
            "it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB; split it into several files";

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final int SAMPLE_BYTES = 4096;
    private static final int PIECE = 1 << 15;

    /** Says where the bytes stop being text. */
    static final class Fault extends IOException {
        private static final long serialVersionUID = 1L;

        private final int line;
        private final int column;

        private Fault(int line, int column, String message) {
            super(message);
            this.line = line;
            this.column = column;
        }

        BadFileException in(String file) {
            return new BadFileException(file, line, column, getMessage());
        }
    }

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(PIECE).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(PIECE).limit(0);
    private final CharsetDecoder decoder;
    private long bytesRead;
    private boolean ended;

    // Where the decoded text ends.
    private int line = 1;
    private int column = 1;
    private char last;

    Decoding(InputStream in) throws IOException {
        this.in = in;
        readBytes();
        decoder = charsetOf(bytes).newDecoder();
    }

    /** The text in the encoding of the stream, after a byte-order mark if that has one. */
    static byte[] encodeLike(InputStream in, String text) throws IOException {
        ByteBuffer start = ByteBuffer.wrap(in.readNBytes(SAMPLE_BYTES));
        Charset charset = charsetOf(start);
        String mark = String.valueOf(BYTE_ORDER_MARK);
        return (charset.decode(start).toString().startsWith(mark) ? mark + text : text).getBytes(charset);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodePiece();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        bytesRead += count;
        if (bytesRead > Limits.FILE_BYTES) { // A pipe has no size to ask for beforehand.
            throw new Fault(line, column, TOO_LARGE);
        }
    }

    private void decodePiece() throws IOException {
        boolean faulty = decoder.decode(bytes, chars.clear(), ended).isError();
        chars.flip();
        if (last == 0 && chars.hasRemaining() && chars.get(0) == BYTE_ORDER_MARK) {
            chars.position(1);
        }
        followText();
        if (faulty) {
            String message = String.format(
                    Locale.ROOT,
                    "byte 0x%02X is not valid %s here; save the file again with the encoding UTF-8",
                    bytes.get(),
                    decoder.charset().equals(UTF_8) ? "UTF-8" : "UTF-16");
            throw new Fault(line, column, message);
        }
        if (!ended) {
            readBytes();
        }
    }

    private void followText() throws Fault {
        char[] text = chars.array();
        int end = chars.limit();
        int columnOne = chars.position() - column + 1; // Where the line would start, were each character one char.
        for (int i = chars.position(); i < end; i++) {
            char c = text[i];
            if (c > '\r' && c < Character.MIN_LOW_SURROGATE) {
                continue;
            }
            if (c == '\n' || c == '\r') {
                line += c == '\n' && (i > 0 ? text[i - 1] : last) == '\r' ? 0 : 1;
                columnOne = i + 1;
            } else if (c == 0) {
                throw new Fault(line, i - columnOne + 1, "this is not a text file; save it as plain text, in UTF-8");
            } else if (Character.isLowSurrogate(c)) {
                columnOne++;
            }
        }
        column = end - columnOne + 1;
        last = chars.hasRemaining() ? text[end - 1] : last;
    }

    /** Without a byte-order mark, UTF-16 shows by the zeros that fill every other byte of plain letters. */
    private static Charset charsetOf(ByteBuffer start) {
        int mark = start.limit() < 2 ? 0 : start.getChar(0);
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return mark == 0xFEFF ? UTF_16BE : UTF_16LE;
        }
        int sample = Math.min(start.limit(), SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += start.get(i) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= sample / 8) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
}
