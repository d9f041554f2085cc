/** The colours, fonts, signs and wording that the view and the dialogs share. */
package org.uctp.dsl.ui.style;
