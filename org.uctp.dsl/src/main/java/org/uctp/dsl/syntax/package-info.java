/**
 * Reads text word by word along the Xtext grammar, ahead of the generated parser.
 *
 * <p>That does three things which ANTLR cannot. A word's position decides whether it is a keyword, a number or a name.
 * A mistake is explained in the timetabler's words. And it spoils only the rest of its own declaration, which is hidden
 * from the parser, so the syntax tree always holds everything else.
 */
package org.uctp.dsl.syntax;
