package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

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
    private static final Pattern MOMENT =
            Pattern.compile("(?:(?<date>\\d{4}-\\d\\d-\\d\\d)?T)?(?<time>\\d\\d:\\d\\d)[\\d:.]*Z?");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final int LONGEST_SETTINGS = 1 << 20;
    private static final Pattern CALCULATE_ON_LOAD = Pattern.compile("fullCalcOnLoad=.(1|true)");

    /** A program that writes workbooks saves nothing or 0 for a formula, and asks whoever opens it to calculate. */
    private final boolean awaitsCalculation;

    /** The number format of each style. */
    private final List<String> formats;

    private final boolean datesFrom1904;
    private final SharedTexts shared;

    /** The settings are the XML of the workbook's main part. */
    WorkbookCells(ReadableWorkbook workbook, InputStream settings, SharedTexts shared) throws IOException {
        this.shared = shared;
        awaitsCalculation = CALCULATE_ON_LOAD
                .matcher(new String(settings.readNBytes(LONGEST_SETTINGS), UTF_8))
                .find();
        formats = workbook.getFormats().stream()
                .map(id -> workbook.getNumFmtIdToFormat().getOrDefault(id, ""))
                .toList();
        datesFrom1904 = workbook.isDate1904();
    }

    /** Whether what is saved with a formula, which may be null, is its value. */
    boolean isCalculated(String saved) {
        return saved != null && !(awaitsCalculation && (saved.isEmpty() || saved.equals("0")));
    }

    /** The type and the style are as a sheet's XML gives them. The style may be empty. */
    String text(String type, String style, String saved) throws IOException {
        return switch (type) {
            case "s" -> unescape(shared.get(Integer.parseInt(saved.strip())));
            case "n" -> number(saved.strip(), format(style));
            case "b" -> saved.equals("1") || saved.equals("true") ? "TRUE" : "FALSE";
            case "d" -> moment(saved, format(style));
            default -> unescape(saved);
        };
    }

    private String format(String style) {
        int number = style.isEmpty() ? formats.size() : Integer.parseInt(style);
        return number < formats.size() ? formats.get(number) : "";
    }

    /** Some programs save a date or a time of day as in ISO 8601. */
    private static String moment(String saved, String format) {
        Matcher parts = MOMENT.matcher(saved);
        if (!parts.matches()) {
            return saved;
        }
        boolean isTime = parts.group("date") == null
                || (CLOCK.matcher(format).find() && !DATE.matcher(format).find());
        return isTime ? parts.group("time") : parts.group("date");
    }

    private String number(String saved, String format) {
        if (format.isEmpty() && isWhole(saved)) {
            return saved;
        }
        try {
            return number(new BigDecimal(saved), format);
        } catch (NumberFormatException e) {
            return saved;
        }
    }

    /** Most numbers are ids and counts, which need no arithmetic. */
    private static boolean isWhole(String number) {
        for (int i = 0; i < number.length(); i++) {
            if (number.charAt(i) < (i == 0 ? '1' : '0') || number.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private String number(BigDecimal stored, String format) {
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
            return date(number.intValue()).toString();
        }
        return number.signum() >= 0 && ZEROS.matcher(format).matches()
                ? padded(number, format)
                : number.toPlainString();
    }

    /** Excel counts a 29 February 1900, which never was. */
    private LocalDate date(int days) {
        return datesFrom1904
                ? LocalDate.of(1904, 1, 1).plusDays(days)
                : LocalDate.of(1899, 12, days > 60 ? 30 : 31).plusDays(days);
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
