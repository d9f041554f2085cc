package org.uctp.dsl.ui.runs;

import org.uctp.dsl.syntax.NameKind;

/** A rename in the editor, which the timetables in memory must follow when they are carried over to the new text. */
record Renaming(NameKind kind, String from, String to) {}
