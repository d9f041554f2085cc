package org.uctp.exchange.in;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks, and tampers with them. */
public final class Workbooks {
    private Workbooks() {}

    public static byte[] of(Consumer<Workbook> filling) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            filling.accept(workbook);
        }
        return bytes.toByteArray();
    }

    /** Each row is its cells between bars. A cell that starts with # is stored as a number. */
    public static Worksheet sheet(Workbook workbook, String name, String... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].startsWith("#")) {
                    sheet.value(row, column, Double.parseDouble(cells[column].substring(1)));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }

    /** Packs the workbook again, with each part's XML changed by a function of its name and text. */
    public static byte[] edit(byte[] workbook, BiFunction<String, String, String> change) throws IOException {
        return edit(workbook, change, UTF_8);
    }

    static byte[] edit(byte[] workbook, BiFunction<String, String, String> change, Charset charset) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var part : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                String xml = new String(in.getInputStream(part).readAllBytes(), UTF_8);
                out.write(change.apply(part.getName(), xml).getBytes(charset));
            }
        }
        return bytes.toByteArray();
    }
}
