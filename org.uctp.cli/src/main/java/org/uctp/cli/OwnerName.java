package org.uctp.cli;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.syntax.Spelling;
import org.uctp.exchange.out.Owner;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;

/** Finds whom {@code --for} means: {@code A101}, or {@code room:101} where several kinds share a name. */
final class OwnerName {
    private OwnerName() {}

    static Owner find(String typed, Problem problem, Path file) {
        String name = Normalizer.normalize(typed, Normalizer.Form.NFC);
        List<Owner> all = Owner.allOf(problem);
        List<Owner> qualified =
                all.stream().filter(owner -> qualified(owner).equals(name)).toList();
        List<Owner> found = qualified.isEmpty()
                ? all.stream().filter(owner -> owner.name().equals(name)).toList()
                : qualified;
        if (found.isEmpty()) {
            throw new Refusal(
                    file,
                    "there is no room, lecturer, group or student " + Names.quote(name) + "; "
                            + advice(name, all, problem));
        }
        if (found.size() > 1) {
            throw new Refusal(
                    file,
                    "there are " + Names.join(found.stream().map(Owner::label).toList()) + "; say which, as in --for "
                            + found.get(0).kind().word() + ":" + Names.quote(name));
        }
        return found.get(0);
    }

    private static String qualified(Owner owner) {
        return owner.kind().word() + ":" + owner.name();
    }

    private static String advice(String name, List<Owner> all, Problem problem) {
        if (problem.course(name).isPresent()) {
            return "that is a course, which an export without --for lists";
        }
        Function<Owner, String> spelling = name.contains(":") ? OwnerName::qualified : Owner::name;
        return Spelling.nearest(name, all.stream().map(spelling).toList())
                .map(nearest -> "did you mean " + Names.quote(nearest) + "?")
                .orElse("give --for a name that the file declares");
    }
}
