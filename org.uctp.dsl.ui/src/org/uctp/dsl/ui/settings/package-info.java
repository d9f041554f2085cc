/** The solver's settings: the Solve dialog, the preference page, and where they are kept. */
package org.uctp.dsl.ui.settings;
