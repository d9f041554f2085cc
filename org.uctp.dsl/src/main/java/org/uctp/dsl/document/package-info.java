/**
 * Turns text into a {@link org.uctp.dsl.document.Document}: parsed, linked, validated and compiled to a problem. The
 * editor and the command line both come through here, so they cannot disagree.
 *
 * <p>Each part is checked as it is compiled, in one pass, and a faulty value is replaced by a harmless one so that the
 * pass can go on. A problem is built only if nothing was faulty.
 */
package org.uctp.dsl.document;
