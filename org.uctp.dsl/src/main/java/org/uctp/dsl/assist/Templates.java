package org.uctp.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.uctp.dsl.document.Span;

/** Whole declarations, with blanks to fill in. */
final class Templates {
    private static final List<Completion> ALL = Stream.of(
                    "timetable \"<Title>\"",
                    "days <Mon, Tue, Wed, Thu, Fri>",
                    "periods <09:00, 10:00, 11:00, 13:00, 14:00> of <50> minutes",
                    "break at <12:00>",
                    "term <2027-09-21> to <2027-12-17> in \"<Europe/Berlin>\"",
                    "room <name> seats <30>",
                    "room <name> seats <30> has <feature1>",
                    "lecturer <name> unavailable <Mon>",
                    "course <name> \"<Title>\"",
                    "course <name> \"<Title>\" taught by <lecturer1> meets <2> times on different days",
                    "course <name> \"<Title>\" lasts <2> periods needs <feature1>",
                    "group <name> of <30> takes <course1>",
                    "student <name> takes <course1>",
                    "pin <course1> at <Mon 1> in <room1>",
                    "rule <gap> weight <1>")
            .map(Templates::template)
            .toList();

    private Templates() {}

    /** The templates that start with this keyword. */
    static Stream<Completion> of(String keyword) {
        return ALL.stream().filter(template -> template.text().startsWith(keyword + " "));
    }

    private static Completion template(String pattern) {
        StringBuilder text = new StringBuilder();
        List<Span> blanks = new ArrayList<>();
        String[] parts = pattern.split("[<>]", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 1) {
                blanks.add(new Span(text.length(), parts[i].length()));
            }
            text.append(parts[i]);
        }
        String label = pattern.replaceAll("<[^>]*>", "…");
        return new Completion(Completion.Kind.TEMPLATE, label, "", text.toString(), List.copyOf(blanks));
    }
}
