package org.uctp.dsl.files;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Finding;
import org.uctp.solver.model.Problem;

/**
 * What a problem file holds.
 *
 * @param problem the problem, unless a finding {@linkplain Finding#blocks() blocks} it
 * @param findings the errors and warnings, by position
 */
public record LoadedProblem(Optional<Problem> problem, List<Finding> findings) {}
