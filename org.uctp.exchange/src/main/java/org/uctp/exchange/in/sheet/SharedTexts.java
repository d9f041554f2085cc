package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The texts that a workbook's cells refer to by number. They are joined into pages, since a string for each of a million
 * would take three times the memory.
 */
final class SharedTexts {
    static final SharedTexts NONE = new SharedTexts();

    private static final int PAGE = 256;

    private final List<String> pages = new ArrayList<>();
    /** For each page, where its texts start, and where the last one ends. */
    private final List<int[]> bounds = new ArrayList<>();

    private int count;

    private SharedTexts() {}

    /** Reads their XML to its very end. */
    static SharedTexts read(InputStream xml) throws IOException {
        SharedTexts texts = new SharedTexts();
        Elements list = new Elements(xml);
        int size;
        do {
            size = texts.readPage(list);
        } while (size == PAGE);
        xml.transferTo(OutputStream.nullOutputStream());
        return texts;
    }

    String get(int number) throws IOException {
        if (number < 0 || number >= count) {
            throw new IOException("there is no shared text " + number);
        }
        int[] starts = bounds.get(number / PAGE);
        return pages.get(number / PAGE).substring(starts[number % PAGE], starts[number % PAGE + 1]);
    }

    private int readPage(Elements list) throws IOException {
        StringBuilder texts = new StringBuilder(16 * PAGE);
        int[] starts = new int[PAGE + 1];
        int size = 0;
        while (size < PAGE && addNext(list, texts)) {
            starts[++size] = texts.length();
        }
        pages.add(texts.toString());
        bounds.add(starts);
        count += size;
        return size;
    }

    /** Nearly every text is spelt in one of two ways, which are passed in one step. */
    private static boolean addNext(Elements list, StringBuilder texts) throws IOException {
        String plain = list.passAround("<si><t>", "</t></si>");
        if (plain == null) {
            plain = list.passAround("<si><t xml:space=\"preserve\">", "</t></si>");
        }
        if (plain != null) {
            texts.append(plain);
            return true;
        }
        boolean found = list.enterNext("si");
        if (found) {
            list.addRichText(texts);
        }
        return found;
    }
}
