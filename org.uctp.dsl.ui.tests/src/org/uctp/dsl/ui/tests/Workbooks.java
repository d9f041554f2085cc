package org.uctp.dsl.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the least that counts as an Excel workbook, without the library that is being tested. */
final class Workbooks {
    private static final String MAIN = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "xmlns='http://schemas.openxmlformats.org/package/2006/relationships'";

    private Workbooks() {}

    /** Each sheet is its name, then its rows with commas between the cells. */
    static byte[] of(List<List<String>> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder names = new StringBuilder();
            StringBuilder links = new StringBuilder();
            for (int i = 1; i <= sheets.size(); i++) {
                List<String> sheet = sheets.get(i - 1);
                names.append("<sheet name='%s' sheetId='%d' r:id='s%d'/>".formatted(sheet.get(0), i, i));
                links.append(
                        "<Relationship Id='s%d' Type='%s/worksheet' Target='sheet%d.xml'/>".formatted(i, RELATION, i));
                put(
                        zip,
                        "xl/sheet" + i + ".xml",
                        "<worksheet %s><sheetData>%s</sheetData></worksheet>".formatted(MAIN, rows(sheet)));
            }
            put(zip, "[Content_Types].xml", """
                    <Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>
                    <Override PartName='/xl/workbook.xml'
                     ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>""");
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook %s xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(MAIN, RELATION, names));
            put(zip, "xl/_rels/workbook.xml.rels", "<Relationships %s>%s</Relationships>".formatted(PACKAGE, links));
        }
        return bytes.toByteArray();
    }

    private static String rows(List<String> sheet) {
        StringBuilder xml = new StringBuilder();
        for (int row = 1; row < sheet.size(); row++) {
            xml.append("<row r='" + row + "'>");
            char column = 'A';
            for (String cell : sheet.get(row).split(",")) {
                xml.append("<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>".formatted(column++, row, cell));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(UTF_8));
    }
}
