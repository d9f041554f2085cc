package org.uctp.exchange.in.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.exchange.in.sheet.CellText;

/**
 * A cell's text and its place.
 *
 * @param source its table's name
 * @param row from 1
 * @param column from 1
 * @param header its column's header
 * @param text what it holds
 */
public record Cell(String source, int row, int column, String header, String text) {
    private static final int LONGEST_SHOWN = 60;
    private static final Set<String> PLACEHOLDERS =
            Set.of("-", "--", "–", "—", "n/a", "none", "null", "tba", "tbc", "tbd");
    private static final int LONGEST_PLACEHOLDER =
            PLACEHOLDERS.stream().mapToInt(String::length).max().orElseThrow();
    private static final Pattern FAILED_FORMULA =
            Pattern.compile("#(N/A|NAME\\?|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!)");
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
    private static final Pattern PROTECTED_ID = Pattern.compile("=\"(\\d+)\"");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,]\\d{3})+");
    private static final Pattern NUMBER = Pattern.compile(
            "(\\+?(?:\\d{1,3}(?: \\d{3}){1,3}|\\d{1,20})(?:[.,]\\d{0,20})?(?:e[+-]?\\d{1,2})?)"
                    + " ?(?:seats?|students?|times?|periods?)?",
            Pattern.CASE_INSENSITIVE);

    /** The text as a message shows it: in quotes, on one line, and not too long. */
    public static String show(String text) {
        return NameSyntax.quote(text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text);
    }

    /** The same place, with a part of the text. */
    public Cell with(String part) {
        return new Cell(source, row, column, header, part.strip());
    }

    /** Whether it says nothing, or says that there is nothing. */
    public boolean isBlank() {
        return text.isEmpty()
                || (text.length() <= LONGEST_PLACEHOLDER && PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** The text as it stands, on one line, unless a spreadsheet has plainly ruined it. */
    public String name() throws BadCell {
        requireValue();
        if (text.contains("E+") && ROUNDED_ID.matcher(text).matches()) {
            throw new BadCell(
                    this,
                    text + " is a long id that a spreadsheet has rounded; format its column as text, and export again");
        }
        if (text.startsWith("=")) {
            Matcher id = PROTECTED_ID.matcher(text); // Some exports keep an id's zeros in this way.
            if (id.matches()) {
                return id.group(1);
            }
        }
        return text.replace('\n', ' ');
    }

    /** A whole number, however it is written: {@code 30}, {@code 30.0}, {@code 30,0}, {@code 3E1}, {@code 30 seats}. */
    public int number(String what, int least, int most) throws BadCell {
        requireValue();
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        if (THOUSANDS.matcher(plain).matches()) {
            throw new BadCell(
                    this,
                    show(text) + " may have a decimal mark or a thousands mark; write " + what + " in digits alone");
        }
        Matcher written = NUMBER.matcher(plain);
        if (written.matches()) {
            BigDecimal number =
                    new BigDecimal(written.group(1).replace(" ", "").replace(',', '.')).stripTrailingZeros();
            if (number.scale() <= 0 && number.doubleValue() >= least && number.doubleValue() <= most) {
                return number.intValue();
            }
        }
        throw new BadCell(
                this,
                String.format(
                        Locale.ROOT,
                        "%s must be a whole number from %d to %,d, not %s",
                        what,
                        least,
                        most,
                        show(text)));
    }

    public boolean isTicked() throws BadCell {
        requireValue();
        if (!Ticks.isAnswer(text)) {
            throw new BadCell(
                    this,
                    show(text) + " under " + show(header) + " is neither yes nor no; write x or 1, or leave it empty");
        }
        return Ticks.isYes(text);
    }

    /** The parts between any of the separators, which do not count inside brackets. Blank parts are left out. */
    public List<Cell> split(String separators) {
        List<Cell> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        int lastBracket = text.lastIndexOf(')');
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || ((depth == 0 || i > lastBracket) && separators.indexOf(text.charAt(i)) >= 0)) {
                Cell part = with(text.substring(start, i));
                if (!part.isBlank()) {
                    parts.add(part);
                }
                start = i + 1;
            } else if (text.charAt(i) == '(') {
                depth++;
            } else if (text.charAt(i) == ')' && depth > 0) {
                depth--;
            }
        }
        return parts;
    }

    /** The items of a list. */
    public List<Cell> items() {
        return split(",;|\n");
    }

    /** Its row, as a message about another cell names it. */
    public String placeFrom(Cell other) {
        return "row " + row + (source.equals(other.source) ? "" : " of " + source);
    }

    private void requireValue() throws BadCell {
        if (text.equals(CellText.UNCALCULATED)) {
            throw new BadCell(
                    this,
                    "the formula here has no saved value; open the workbook in a spreadsheet program, and save it");
        }
        if (text.startsWith("#") && FAILED_FORMULA.matcher(text).matches()) {
            throw new BadCell(
                    this,
                    "the formula here gave no value, but " + text + "; mend it in a spreadsheet program and save");
        }
    }
}
