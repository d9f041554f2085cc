package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the text that some bytes of XML stand for, and fails on any that stand for none. */
final class XmlText {
    private static final Pattern REFERENCE = Pattern.compile("&(?:#x0*(\\p{XDigit}{1,6})|#0*(\\d{1,7})|(\\w+));");
    private static final Map<String, Character> NAMED =
            Map.of("lt", '<', "gt", '>', "amp", '&', "quot", '"', "apos", '\'');

    private XmlText() {}

    static String of(byte[] xml, int start, int end) throws IOException {
        for (int i = start; i < end; i++) {
            if (xml[i] < ' ' || xml[i] == '&') {
                return resolve(literal(xml, start, end));
            }
        }
        return new String(xml, start, end - start, ISO_8859_1); // Most texts are plain ASCII.
    }

    /** As in a CDATA section, where an ampersand is just that. */
    static String literal(byte[] xml, int start, int end) throws IOException {
        String text = new String(xml, start, end - start, UTF_8);
        if (text.indexOf(0xFFFD) >= 0) { // Either it is in the text, or it stands for bad bytes.
            UTF_8.newDecoder().decode(ByteBuffer.wrap(xml, start, end - start));
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String resolve(String text) throws IOException {
        StringBuilder resolved = new StringBuilder();
        int done = 0;
        for (int sign = text.indexOf('&'); sign >= 0; sign = text.indexOf('&', done)) {
            Matcher reference = REFERENCE.matcher(text).region(sign, text.length());
            int character = reference.lookingAt() ? character(reference) : 0;
            if (character == 0 || !Character.isValidCodePoint(character)) {
                throw new IOException("an ampersand refers to no character");
            }
            resolved.append(text, done, sign).appendCodePoint(character);
            done = reference.end();
        }
        return done == 0 ? text : resolved.append(text, done, text.length()).toString();
    }

    private static int character(Matcher reference) {
        if (reference.group(1) != null) {
            return Integer.parseInt(reference.group(1), 16);
        }
        return reference.group(2) != null
                ? Integer.parseInt(reference.group(2))
                : NAMED.getOrDefault(reference.group(3), '\0');
    }
}
