package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Finds the part of a workbook in which each sheet is stored. */
final class SheetParts {
    private static final String RELATIONSHIPS = "xl/_rels/workbook.xml.rels";

    private SheetParts() {}

    /** The parts' names, by the sheets' ids. */
    static Map<String, String> of(Path workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(workbook).get()) {
            ZipArchiveEntry relationships = zip.getEntry(RELATIONSHIPS);
            return relationships == null ? Map.of() : read(zip.getInputStream(relationships));
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static Map<String, String> read(InputStream relationships) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(relationships);
        Map<String, String> parts = new HashMap<>();
        while (xml.hasNext()) {
            String target =
                    xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getAttributeValue(null, "Target") : null;
            if (target != null) {
                parts.put(
                        xml.getAttributeValue(null, "Id"),
                        target.startsWith("/") ? target.substring(1) : "xl/" + target);
            }
        }
        return parts;
    }
}
