/** Plugs the language's editing services into the Generic Editor. It has no rules of its own. */
package org.uctp.dsl.ui.editor;
