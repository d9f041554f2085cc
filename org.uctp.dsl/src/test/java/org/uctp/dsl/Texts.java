package org.uctp.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.solver.model.Problem;

/** Parses the texts of tests. In one that has a fault, {@code [[} and {@code ]]} mark where it must be reported. */
public final class Texts {
    private Texts() {}

    /** The problem of a text that must have no syntax or name error. */
    public static Problem problem(CharSequence text) {
        Document document = Document.parse(text.toString());
        assertEquals(
                List.of(), document.findings().stream().filter(Finding::blocks).toList(), text::toString);
        return document.problem().orElseThrow();
    }

    public static void assertClean(CharSequence text) {
        assertEquals(List.of(), Document.parse(text.toString()).findings());
    }

    /** The marked text has this error, and no other finding. */
    public static void assertError(CharSequence marked, String code, String message) {
        assertEquals("ERROR " + code + " " + message, describe(only(marked)));
    }

    public static void assertWarning(CharSequence marked, String code, String message) {
        assertEquals("WARNING " + code + " " + message, describe(only(marked)));
    }

    /** The one finding of a text, which must be at its mark. */
    public static Finding only(CharSequence marked) {
        List<Finding> findings = assertFoundAtMarks(marked);
        assertEquals(1, findings.size(), findings::toString);
        return findings.get(0);
    }

    /** The findings of a text, which must be at its marks and nowhere else. */
    public static List<Finding> assertFoundAtMarks(CharSequence marked) {
        String text = unmarked(marked);
        List<Finding> findings = Document.parse(text).findings();
        StringBuilder found = new StringBuilder(text);
        for (int i = findings.size() - 1; i >= 0; i--) {
            found.insert(findings.get(i).span().end(), "]]")
                    .insert(findings.get(i).span().offset(), "[[");
        }
        assertEquals(marked.toString(), found.toString(), findings::toString);
        return findings;
    }

    public static String unmarked(CharSequence marked) {
        return marked.toString().replace("[[", "").replace("]]", "");
    }

    /** A file of the checkout. */
    public static Path path(String relative) {
        return Path.of(System.getProperty("uctp.root"), relative);
    }

    public static String read(String relative) {
        try {
            return Files.readString(path(relative));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String describe(Finding finding) {
        return finding.severity() + " " + finding.code() + " " + finding.message();
    }
}
