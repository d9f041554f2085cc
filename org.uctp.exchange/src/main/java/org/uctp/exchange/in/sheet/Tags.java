package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Cuts XML in UTF-8 into tags, each with the text that follows it, and makes a string only of what is asked for. A
 * general parser is slower to warm up, which tells on half a million rows. There are no document types, which
 * workbooks may not have (ECMA-376, part 2).
 */
final class Tags {
    enum Kind {
        START,
        EMPTY,
        END,
        /** A comment, an instruction or a CDATA section. */
        OTHER
    }

    /** Far more than the 32,767 characters that a cell holds. */
    private static final int LONGEST = 1 << 22;

    private static final int MOST_ATTRIBUTES = 256;
    private static final String CDATA = "<![CDATA[";
    private static final String CDATA_END = "]]>";

    private final InputStream in;
    private byte[] bytes = new byte[1 << 16];
    private int size;
    private boolean ended;
    /** The last {@code <} that has been read. No tag or text holds one, so every search stops here at the latest. */
    private int whole;

    // The current tag, as places in the bytes.
    private int start;
    private int nameStart;
    private int nameEnd;
    private int textStart;
    private int end;
    /** For each attribute, where its opening quote and its closing quote are. */
    private final int[] quotes = new int[2 * MOST_ATTRIBUTES];

    private int quoteCount;

    Tags(InputStream in) throws IOException {
        this.in = in;
        readMore();
        end = nextTag(0);
    }

    /** Goes on to the next tag, which must be there. */
    Kind next() throws IOException {
        start = end;
        while (start >= whole) {
            readMore();
        }
        byte second = bytes[start + 1];
        Kind kind = second == '!' || second == '?' ? other() : element(second == '/');
        end = nextTag(textStart);
        return kind;
    }

    /** If the next tags are just these, with a text between them, passes them and returns it. Otherwise null. */
    String passAround(String opening, String closing) throws IOException {
        int from = end + opening.length();
        if (from >= whole || !holds(end, opening)) {
            return null;
        }
        int to = nextTag(from);
        if (to + closing.length() > whole || !holds(to, closing)) {
            return null;
        }
        end = nextTag(to + closing.length());
        return XmlText.of(bytes, from, to);
    }

    /** Whether the tag has this name after its prefix. */
    boolean is(String name) {
        return nameEnd - nameStart == name.length() && holds(nameStart, name);
    }

    /** The same for the start and the end of an element. */
    int nameHash() {
        int hash = 0;
        for (int i = nameStart; i < nameEnd; i++) {
            hash = 31 * hash + bytes[i];
        }
        return hash;
    }

    String attribute(String name, String otherwise) throws IOException {
        for (int i = 0; i < quoteCount; i += 2) {
            int after = quotes[i];
            while (bytes[after - 1] == '=' || isSpace(bytes[after - 1])) {
                after--;
            }
            int first = after - name.length();
            if (first > nameEnd && isSpace(bytes[first - 1]) && holds(first, name)) {
                return XmlText.of(bytes, quotes[i] + 1, quotes[i + 1]);
            }
        }
        return otherwise;
    }

    /** The text up to the next tag, after that of a CDATA section. */
    String text() throws IOException {
        String following = XmlText.of(bytes, textStart, end);
        return holds(start, CDATA)
                ? XmlText.literal(bytes, start + CDATA.length(), textStart - CDATA_END.length()) + following
                : following;
    }

    private Kind element(boolean isEnd) throws IOException {
        byte[] xml = bytes;
        int at = isEnd ? start + 2 : start + 1;
        nameStart = at;
        for (byte b = xml[at]; b != '>' && b != '/' && b != '<' && !isSpace(b); b = xml[++at]) {
            nameStart = b == ':' ? at + 1 : nameStart;
        }
        nameEnd = at;
        quoteCount = 0;
        for (byte b = xml[at]; b != '>'; b = xml[++at]) {
            if (b == '"' || b == '\'') {
                at = value(at);
            } else if (b == '<') {
                throw new IOException("a tag is not closed");
            }
        }
        textStart = at + 1;
        return isEnd ? Kind.END : xml[at - 1] == '/' ? Kind.EMPTY : Kind.START;
    }

    private int value(int opening) throws IOException {
        int closing = opening + 1;
        while (bytes[closing] != bytes[opening] && bytes[closing] != '<') {
            closing++;
        }
        if (bytes[closing] == '<' || quoteCount == quotes.length) {
            throw new IOException("an attribute is not closed, or is one too many");
        }
        quotes[quoteCount++] = opening;
        quotes[quoteCount++] = closing;
        return closing;
    }

    private Kind other() throws IOException {
        String close = holds(start, "<?") ? "?>" : holds(start, "<!--") ? "-->" : CDATA_END;
        if (close.equals(CDATA_END) && !holds(start, CDATA)) {
            throw new IOException("there is a document type");
        }
        int length = close.equals("-->") ? "<!--".length() : 2;
        while (!holds(start + length, close)) {
            length++;
            while (start + length >= whole) {
                readMore();
            }
        }
        textStart = start + length + close.length();
        return Kind.OTHER;
    }

    private int nextTag(int from) {
        int at = from;
        while (at < whole && bytes[at] != '<') {
            at++;
        }
        return at;
    }

    private boolean holds(int at, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (bytes[at + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }

    /** Keeps the bytes from the current tag on. After the last ones it puts a {@code <}. */
    private void readMore() throws IOException {
        if (ended || size - start > LONGEST) {
            throw new IOException(ended ? "the XML ends too soon" : "a text is too long");
        }
        size -= start;
        System.arraycopy(bytes, start, bytes, 0, size);
        start = 0;
        if (2 * size > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        int room = bytes.length - size - CDATA.length();
        int count = in.readNBytes(bytes, size, room);
        size += count;
        ended = count < room;
        if (ended) {
            bytes[size++] = '<';
        }
        whole = size - 1;
        while (whole > 0 && bytes[whole] != '<') {
            whole--;
        }
    }
}
