package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Messages;

/** Finds the courses in a cell of enrolments. A known course is never split, whatever its name holds. */
final class CourseCells {
    private static final Pattern CODE = Pattern.compile("\\p{L}{2,}[-_.]?\\d{2,}[\\p{L}\\d._-]*");

    private final Predicate<String> known;
    private final Messages messages;
    private final Set<String> doubted = new HashSet<>();

    CourseCells(Predicate<String> known, Messages messages) {
        this.known = known;
        this.messages = messages;
    }

    /** For a column that is headed as a list. */
    List<Cell> several(Cell cell) {
        if (isKnown(cell)) {
            return List.of(cell);
        }
        List<Cell> courses = new ArrayList<>();
        for (Cell part : cell.split(";|\n")) {
            if (isKnown(part)) {
                courses.add(part);
            } else {
                part.split(",").forEach(item -> courses.addAll(spaced(item)));
            }
        }
        return courses;
    }

    /** For a column that is headed as one course: it holds a list only if that is plain. */
    List<Cell> one(Cell cell) {
        if (isKnown(cell)) {
            return List.of(cell);
        }
        List<Cell> parts = several(cell);
        if (parts.stream().allMatch(part -> isKnown(part) || isWord(part))) {
            return parts;
        }
        if (parts.size() > 1 && doubted.add(cell.text())) {
            messages.warn(
                    cell,
                    Cell.show(cell.text()) + " is read as one course; if it is a list, head its column 'courses'");
        }
        return List.of(cell);
    }

    /** Spaces and slashes are common within names, so they separate only what is surely a course. */
    private List<Cell> spaced(Cell cell) {
        if (isKnown(cell)) {
            return List.of(cell);
        }
        List<Cell> words = cell.split(" /+&");
        boolean listed = words.size() > 1
                && words.stream()
                        .allMatch(word ->
                                isKnown(word) || CODE.matcher(word.text()).matches());
        return listed ? words : List.of(cell);
    }

    private boolean isKnown(Cell cell) {
        return known.test(cell.text().replace('\n', ' '));
    }

    private static boolean isWord(Cell cell) {
        return cell.text().codePoints().allMatch(NameSyntax::isWordPart);
    }
}
