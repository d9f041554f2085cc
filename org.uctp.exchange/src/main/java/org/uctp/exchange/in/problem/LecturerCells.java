package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.solver.model.Names;

/**
 * Finds who teaches each course. A comma may stand between two lecturers or between a surname and a first name, so the
 * cells are read last, when it is known which names also stand alone.
 */
final class LecturerCells {
    private record Mention(Declaration course, Cell cell) {}

    private final Draft draft;
    private final Messages messages;
    private final List<Mention> mentions = new ArrayList<>();
    private final Set<String> alone = new HashSet<>();
    private final Set<String> doubted = new HashSet<>();

    LecturerCells(Draft draft, Messages messages) {
        this.draft = draft;
        this.messages = messages;
    }

    void add(Declaration course, Cell cell) {
        List<Cell> parts = cell.split(";|\n");
        for (Cell part : parts) {
            mentions.add(new Mention(course, part));
            if (parts.size() > 1 || cell.text().endsWith(";") || !part.text().contains(",")) {
                alone.add(part.text());
            }
        }
    }

    void resolve() {
        draft.all(NameKind.LECTURER).forEach(lecturer -> alone.add(lecturer.name()));
        for (Mention mention : mentions) {
            try {
                for (Cell person : people(mention.cell())) {
                    String name = draft.declare(NameKind.LECTURER, person).name();
                    mention.course().add(Meaning.LECTURER, List.of(name));
                }
            } catch (BadCell fault) {
                messages.add(fault);
            }
        }
    }

    private List<Cell> people(Cell cell) {
        List<Cell> parts = cell.split(",");
        if (alone.contains(cell.text())) {
            return List.of(cell);
        }
        if (parts.size() < 2 || parts.stream().allMatch(part -> isId(part.text()) || alone.contains(part.text()))) {
            return parts;
        }
        boolean several = parts.size() > 2
                || parts.stream().anyMatch(part -> alone.contains(part.text()))
                || parts.stream().allMatch(part -> part.text().contains(" "));
        if (doubted.add(cell.text())) {
            messages.warn(
                    cell,
                    Cell.show(cell.text()) + " is read as " + Names.count(several ? parts.size() : 1, "lecturer")
                            + "; to leave no doubt, end each lecturer's name with a semicolon");
        }
        return several ? parts : List.of(cell);
    }

    private static boolean isId(String name) {
        return name.chars().anyMatch(Character::isDigit);
    }
}
