/** Computes changes to a document as plain text edits, for Eclipse and the language server alike. */
package org.uctp.dsl.edits;
