/** The wizards that make a problem file: from nothing, or from a benchmark file. */
package org.uctp.dsl.ui.wizards;
