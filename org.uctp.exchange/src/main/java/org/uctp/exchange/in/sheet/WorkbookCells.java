package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Gives a workbook's cell the text that its author saw, where that matters: {@code 007}, {@code 09:00}, {@code 30}. */
final class WorkbookCells {
    /** Excel keeps 15 digits, and what follows them is the noise of binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final int MOST_DIGITS = 30;
    private static final int MINUTES_A_DAY = 24 * 60;
    private static final Pattern ZEROS = Pattern.compile("0+(\\.0+)?");
    private static final Pattern CLOCK = Pattern.compile("h\\]?\\\\?[:.]mm", Pattern.CASE_INSENSITIVE);
    private static final int LAST_DATE = 2_958_465;
    private static final Pattern DATE = Pattern.compile("yy|mmm|d[\\\\/.-]+m|m[\\\\/.-]+d", Pattern.CASE_INSENSITIVE);
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final int LONGEST_SETTINGS = 1 << 20;
    private static final Pattern CALCULATE_ON_LOAD = Pattern.compile("fullCalcOnLoad=.(1|true)");

    /** A program that writes workbooks saves nothing or 0 for a formula, and asks whoever opens it to calculate. */
    private final boolean awaitsCalculation;

    WorkbookCells(Path workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(workbook).get()) {
            ZipArchiveEntry part = zip.getEntry("xl/workbook.xml");
            byte[] settings =
                    part == null ? new byte[0] : zip.getInputStream(part).readNBytes(LONGEST_SETTINGS);
            awaitsCalculation =
                    CALCULATE_ON_LOAD.matcher(new String(settings, UTF_8)).find();
        }
    }

    String text(Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA && !isCalculated(cell.getRawValue())) {
            return CellText.UNCALCULATED;
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number, formatOf(cell), cell);
        }
        if (value == null) {
            return "";
        }
        String text = value.toString();
        return value instanceof Boolean ? text.toUpperCase(Locale.ROOT) : unescape(text);
    }

    private boolean isCalculated(String saved) {
        return saved != null && !(awaitsCalculation && (saved.isEmpty() || saved.equals("0")));
    }

    /** The formats that every workbook has are stored by their numbers alone. */
    private static String formatOf(Cell cell) {
        if (cell.getDataFormatString() != null) {
            return cell.getDataFormatString();
        }
        return switch (Objects.requireNonNullElse(cell.getDataFormatId(), 0)) {
            case 2 -> "0.00";
            case 14, 15, 16, 17, 22 -> "yyyy-mm-dd";
            case 18, 19, 20, 21 -> "h:mm";
            default -> "";
        };
    }

    private static String number(BigDecimal stored, String format, Cell cell) {
        if (Math.abs((long) stored.scale()) > MOST_DIGITS) {
            return stored.toString();
        }
        BigDecimal number = (stored.scale() > 0 ? stored.round(PRECISION) : stored).stripTrailingZeros();
        if (number.signum() >= 0
                && number.compareTo(BigDecimal.ONE) < 0
                && CLOCK.matcher(format).find()) {
            return LocalTime.MIDNIGHT
                    .plusMinutes(Math.round(number.doubleValue() * MINUTES_A_DAY))
                    .toString();
        }
        if (number.doubleValue() >= 1
                && number.doubleValue() <= LAST_DATE
                && DATE.matcher(format).find()) {
            // Else a 3-1 that the spreadsheet took for a date would pass as a count of seats.
            return cell.asDate().toLocalDate().toString();
        }
        return number.signum() >= 0 && ZEROS.matcher(format).matches()
                ? padded(number, format)
                : number.toPlainString();
    }

    /** Zeros that a format adds may be part of a name, as in 007 and 1.10. Those of 30.00 are not. */
    private static String padded(BigDecimal number, String format) {
        int point = format.indexOf('.');
        int decimals = point < 0 || number.scale() <= 0 ? 0 : format.length() - point - 1;
        String text = number.setScale(Math.max(decimals, number.scale())).toPlainString();
        int digits = text.contains(".") ? text.indexOf('.') : text.length();
        return "0".repeat(Math.max(0, (point < 0 ? format.length() : point) - digits)) + text;
    }

    /** A character that XML cannot hold is stored like {@code _x000D_}. */
    private static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
