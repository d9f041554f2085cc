package org.uctp.dsl.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Codes;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.dsl.text.ProblemPrinter;
import org.uctp.solver.diagnosis.Diagnosis;
import org.uctp.solver.model.Problem;
import org.uctp.solver.tim.LossException;
import org.uctp.solver.tim.TimFormat;

/** Loads, imports and exports problems. */
public final class ProblemFiles {
    private ProblemFiles() {}

    /** Reads and checks a {@code .uctp} or {@code .tim} file. */
    public static LoadedProblem load(Path file) throws BadFileException {
        return switch (Extensions.of(file)) {
            case Extensions.PROBLEM -> {
                Document document = Document.parse(text(file));
                yield new LoadedProblem(document.problem(), document.findings());
            }
            case Extensions.TIM -> {
                Problem problem = readTim(file);
                yield new LoadedProblem(Optional.of(problem), impossibilities(problem));
            }
            default -> throw new BadFileException(file, "a problem must be a .uctp or .tim file");
        };
    }

    /** The text of a {@code .uctp} file. A large one that is beyond a limit is refused before it is loaded. */
    public static String text(Path file) throws BadFileException {
        Census.ofProblem(file);
        return TextFiles.read(file);
    }

    /** A {@code .tim} file as formatted {@code .uctp} text. */
    public static String importTim(Path file) throws BadFileException {
        if (!Extensions.of(file).equals(Extensions.TIM)) {
            throw new BadFileException(file, "only .tim files can be imported");
        }
        String text = ProblemPrinter.print(readTim(file));
        return "// Imported from " + NameSyntax.spell(file.getFileName().toString()) + ".\n"
                + (text.isEmpty() ? "" : "\n" + text);
    }

    /** Writes the problem as a {@code .tim} file, unless that would lose some of its meaning. */
    public static void export(Problem problem, Path target) throws BadFileException {
        if (!Extensions.of(target).equals(Extensions.TIM)) {
            throw new BadFileException(target, "a problem can be exported only to a .tim file");
        }
        try {
            TextFiles.write(target, TimFormat.write(problem));
        } catch (LossException loss) {
            throw new BadFileException(target, loss.getMessage());
        }
    }

    private static Problem readTim(Path file) throws BadFileException {
        return TextFiles.read(file, TimFormat::read);
    }

    /** A course of a {@code .tim} file is spread over its matrices, so findings are placed at the file's start. */
    private static List<Finding> impossibilities(Problem problem) {
        return Diagnosis.of(problem).stream()
                .map(proof -> new Finding(
                        Finding.Severity.ERROR, Codes.of(proof.kind()), true, new Span(0, 0), 1, 1, proof.message()))
                .toList();
    }
}
