/** Reads and writes problems and timetables in the format that a file's extension names. docs/files.md has them all. */
package org.uctp.dsl.files;
