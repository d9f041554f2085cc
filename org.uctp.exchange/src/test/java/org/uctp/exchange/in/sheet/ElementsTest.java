package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbook's XML reads as it does in the JDK's parser. */
class ElementsTest {
    private static final List<String> WORDS = List.of(
            "s001",
            " ",
            "é",
            "日本",
            "𝄞",
            "&amp;",
            "&lt;",
            "&quot;",
            "&apos;",
            "&gt;",
            "&#233;",
            "&#x1D11E;",
            "&#13;",
            "/",
            "a>b",
            "=",
            " r=",
            "\uFFFD");
    private static final List<String> ASIDES =
            List.of("<!-- <t>no</t> -> & -->", "<!---->", "<?hint <t> ?>", "\r\n", "\r", "\n\t");
    private static final List<String> SECTIONS = List.of("<![CDATA[<t>&amp; ]] >]]]>", "<![CDATA[]]>", "\"", "'");

    @Test
    void readsAnyFormOfXmlAsTheJdkDoes() throws Exception {
        for (int seed = 0; seed < 40; seed++) {
            byte[] xml = document(new Random(seed), 2000).getBytes(UTF_8);
            assertTrue(xml.length > 1 << 17, "it must not fit in one buffer");
            assertEquals(byTheJdk(xml), read(xml), "seed " + seed);
        }
    }

    @Test
    void readsTextsAndCommentsLongerThanItsBuffer() throws Exception {
        String text = "é".repeat(100_000);
        String xml =
                "<a><!--" + "<".repeat(200_000) + "--><t>" + text + "<![CDATA[" + "<".repeat(70_000) + "]]></t></a>";
        assertEquals(List.of("none", text + "<".repeat(70_000), "end"), read(xml.getBytes(UTF_8)));
    }

    @Test
    void refusesEveryTruncation() {
        String xml = document(new Random(1), 12);
        for (int end = 0; end < xml.length(); end++) {
            byte[] start = xml.substring(0, end).getBytes(UTF_8);
            assertThrows(IOException.class, () -> read(start), "cut at " + end);
        }
    }

    @Test
    void readsAMutatedDocumentAsTheJdkDoesIfBothAcceptIt() {
        int compared = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            byte[] xml = document(random, 4).getBytes(UTF_8);
            xml[random.nextInt(xml.length)] = (byte) "<>/\"'&!?-] x".charAt(random.nextInt(12));
            try {
                List<String> ours = read(xml);
                assertEquals(byTheJdk(xml), ours, "seed " + seed);
                compared++;
            } catch (IOException | XMLStreamException refused) {
                continue; // Any other exception fails the test.
            }
        }
        assertTrue(compared > 300, compared + " were compared");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a><t>x</c></a>",
                "<a><t>&e;</t></a>",
                "<a><t>a & b</t></a>",
                "<a><t>&#0;</t></a>",
                "<a><t>&#x110000;</t></a>",
                "<a><t>é</t></a>",
                "<a><t>x<b/></t></a>",
                "<a><t r=\"1>x</t></a>",
                "<!DOCTYPE a []><a/>"
            })
    void refusesWhatIsNoXmlInUtf8(String xml) {
        assertThrows(IOException.class, () -> read(xml.getBytes(ISO_8859_1)));
    }

    @Test
    void refusesWhatWouldFillTheMemory() {
        assertThrows(IOException.class, () -> read(("<a><t>" + "x".repeat(20_000_000) + "</t></a>").getBytes(UTF_8)));
        assertThrows(IOException.class, () -> read(("<a>".repeat(300) + "</a>".repeat(300)).getBytes(UTF_8)));
    }

    private static String document(Random random, int elements) {
        StringBuilder xml = new StringBuilder(random.nextBoolean() ? "\uFEFF<?xml version=\"1.0\"?>\n" : "");
        xml.append("<a xmlns='urn:a' xmlns:x='urn:a'>");
        for (int i = 0; i < elements; i++) {
            xml.append(some(random, List.of(ASIDES)));
            if (random.nextInt(3) == 0) {
                xml.append(element(random, "c", element(random, "t", some(random, List.of(WORDS)))));
            } else {
                xml.append(element(random, "t", some(random, List.of(WORDS, WORDS, ASIDES, SECTIONS))));
            }
        }
        return xml.append("</a>").toString();
    }

    private static String element(Random random, String name, String content) {
        String full = random.nextBoolean() ? name : "x:" + name;
        StringBuilder xml = new StringBuilder("<" + full);
        for (String attribute : List.of("rr", "x:r", "r", "s")) {
            String quote = random.nextBoolean() ? "\"" : "'";
            if (random.nextBoolean()) {
                xml.append(random.nextBoolean() ? " " + attribute + "=" : "\n" + attribute + " = ")
                        .append(quote + some(random, List.of(WORDS)) + quote);
            }
        }
        String space = random.nextBoolean() ? "" : " ";
        return xml + space + (content.isEmpty() ? "/>" : ">" + content + "</" + full + space + ">");
    }

    private static String some(Random random, List<List<String>> kinds) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(5); count > 0; count--) {
            List<String> kind = kinds.get(random.nextInt(kinds.size()));
            text.append(kind.get(random.nextInt(kind.size())));
        }
        return text.toString();
    }

    /** Each element's attribute r, and then its text if it is a t, or else what is inside it. */
    private static List<String> read(byte[] bytes) throws IOException {
        List<String> found = new ArrayList<>();
        Elements xml = new Elements(new ByteArrayInputStream(bytes));
        for (int depth = 1; depth > 0; ) {
            if (xml.enterNext()) {
                found.add(xml.attribute("r", "none"));
                if (xml.is("t")) {
                    found.add(xml.text());
                } else {
                    depth++;
                }
            } else {
                found.add("end");
                depth--;
            }
        }
        return found;
    }

    private static List<String> byTheJdk(byte[] bytes) throws XMLStreamException {
        List<String> found = new ArrayList<>();
        XMLStreamReader xml = XMLInputFactory.newDefaultFactory()
                .createXMLStreamReader(new StringReader(new String(bytes, UTF_8).replace("\uFEFF", "")));
        xml.nextTag();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                found.add(Objects.requireNonNullElse(xml.getAttributeValue("", "r"), "none"));
                if (xml.getLocalName().equals("t")) {
                    found.add(xml.getElementText());
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                found.add("end");
            }
        }
        return found;
    }
}
