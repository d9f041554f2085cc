/** Writes the language: any problem as tidy text, and any text in the standard layout. */
package org.uctp.dsl.text;
