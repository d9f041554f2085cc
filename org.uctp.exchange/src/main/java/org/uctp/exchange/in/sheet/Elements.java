package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.io.InputStream;
import org.uctp.exchange.in.sheet.Tags.Kind;

/** Walks through a workbook's XML, from each element to those inside it. */
final class Elements {
    private static final int DEEPEST = 256;

    private final Tags tags;
    /** The names of the elements that have been entered and not left, as hashes. */
    private final int[] entered = new int[DEEPEST];

    private int depth;
    /** Whether the current element is like {@code <v/>}. */
    private boolean isEmpty;

    /** Starts inside the root. */
    Elements(InputStream utf8) throws IOException {
        tags = new Tags(utf8);
        enterNext();
    }

    /** Enters the next element inside the current one. If there is none, leaves the current one and returns false. */
    boolean enterNext() throws IOException {
        if (isEmpty) {
            isEmpty = false;
            return false;
        }
        Kind kind;
        do {
            kind = step();
        } while (kind == Kind.OTHER);
        return kind != Kind.END;
    }

    /** As {@link #enterNext()}, passing over elements with other names. */
    boolean enterNext(String name) throws IOException {
        while (enterNext()) {
            if (is(name)) {
                return true;
            }
            leave();
        }
        return false;
    }

    /** Passes over the rest of the current element. */
    void leave() throws IOException {
        for (int open = 1; open > 0; ) {
            open += enterNext() ? 1 : -1;
        }
    }

    /** Whether the element that was just entered has this name. */
    boolean is(String name) {
        return tags.is(name);
    }

    /** An attribute of the element that was just entered. */
    String attribute(String name, String otherwise) throws IOException {
        return tags.attribute(name, otherwise);
    }

    /** Leaves an element that was just entered and holds only text, and returns that. */
    String text() throws IOException {
        if (isEmpty) {
            isEmpty = false;
            return "";
        }
        String text = tags.text();
        Kind kind = step();
        if (kind == Kind.OTHER) {
            StringBuilder joined = new StringBuilder(text);
            for (; kind == Kind.OTHER; kind = step()) {
                joined.append(tags.text());
            }
            text = joined.toString();
        }
        if (kind != Kind.END) {
            throw new IOException("a text holds an element");
        }
        return text;
    }

    /** Passes the next element if it is spelt just so around a text, and returns that text. Otherwise null. */
    String passAround(String opening, String closing) throws IOException {
        return isEmpty ? null : tags.passAround(opening, closing);
    }

    /** Leaves an element that holds a text or runs of it in several fonts, and adds that without its phonetic guides. */
    void addRichText(StringBuilder to) throws IOException {
        while (enterNext()) {
            if (is("t")) {
                to.append(text());
            } else if (is("r")) {
                while (enterNext("t")) {
                    to.append(text());
                }
            } else {
                leave();
            }
        }
    }

    private Kind step() throws IOException {
        Kind kind = tags.next();
        isEmpty = kind == Kind.EMPTY;
        if (kind == Kind.START && depth < DEEPEST) {
            entered[depth++] = tags.nameHash();
        } else if (kind == Kind.START || (kind == Kind.END && (depth == 0 || entered[--depth] != tags.nameHash()))) {
            throw new IOException("elements are not nested properly");
        }
        return kind;
    }
}
