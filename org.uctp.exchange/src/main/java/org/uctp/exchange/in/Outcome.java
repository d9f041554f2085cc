package org.uctp.exchange.in;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Edit;
import org.uctp.exchange.in.table.Message;

/**
 * What comes of an import.
 *
 * @param text the problem's whole text; empty if any message is an error
 * @param edits what turns the existing text into that; none for a new problem
 * @param summary lines that say what was read, and what changed
 * @param messages the errors and warnings
 */
public record Outcome(Optional<String> text, List<Edit> edits, List<String> summary, List<Message> messages) {}
