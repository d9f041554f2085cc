package org.uctp.dsl.document;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.uctp.dsl.uctp.Count;
import org.uctp.dsl.uctp.RuleDeclaration;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Rules;

/** Compiles the {@code rule} lines. */
final class RulesCompiler {
    private final Declarations declarations;
    private final Findings findings;
    private final Values values;

    RulesCompiler(Declarations declarations, Findings findings) {
        this.declarations = declarations;
        this.findings = findings;
        values = new Values(findings);
    }

    Rules compile() {
        Rules rules = Rules.DEFAULT;
        Map<Rule, RuleDeclaration> seen = new EnumMap<>(Rule.class);
        for (RuleDeclaration declaration : declarations.of(RuleDeclaration.class)) {
            Optional<Rule> rule = Rule.withId(declaration.getName());
            if (rule.isPresent()) {
                checkIsFirst(declaration, seen.putIfAbsent(rule.get(), declaration));
                rules = withLimit(
                        rules.withWeight(rule.get(), weight(declaration, rule.get())), declaration, rule.get());
            }
        }
        return rules;
    }

    private void checkIsFirst(RuleDeclaration declaration, RuleDeclaration earlier) {
        if (earlier != null) {
            findings.error(
                    Codes.REPEATED_DECLARATION,
                    declarations.headOf(declaration),
                    "rule " + declaration.getName() + " is already set on line "
                            + findings.lineOf(declarations.headOf(earlier))
                            + "; give its weight and limit in one place");
        }
    }

    private int weight(RuleDeclaration declaration, Rule rule) {
        return values.once(declaration.getWeights(), "weight")
                .flatMap(count -> values.number(count, 0, Limits.WEIGHT, "a weight"))
                .orElse(Math.max(1, rule.defaultWeight()));
    }

    private Rules withLimit(Rules rules, RuleDeclaration declaration, Rule rule) {
        Optional<Count> limit = values.once(declaration.getLimits(), "limit");
        if (limit.isPresent() && !rule.hasLimit()) {
            String limited = Names.list(Arrays.stream(Rule.values())
                    .filter(Rule::hasLimit)
                    .map(Rule::id)
                    .toList());
            findings.error(
                    Codes.CONFLICTING_CLAUSES,
                    limit.get(),
                    "rule " + rule.id() + " has no limit; only " + limited + " do");
            return rules;
        }
        return limit.flatMap(count -> values.number(count, 0, Limits.PERIODS, "a limit"))
                .map(periods -> rules.withLimit(rule, periods))
                .orElse(rules);
    }
}
