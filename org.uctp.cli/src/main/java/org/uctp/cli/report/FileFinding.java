package org.uctp.cli.report;

import java.nio.file.Path;
import org.uctp.dsl.document.Finding;

/** A finding, with the file that it was found in. */
public record FileFinding(Path file, Finding finding) {}
