/** The wizards that make a problem file: from nothing, from spreadsheets or from a benchmark file. */
package org.uctp.dsl.ui.creating;
