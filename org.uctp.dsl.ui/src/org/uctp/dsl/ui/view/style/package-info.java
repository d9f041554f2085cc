/** The view's colours, fonts, signs and wording. */
package org.uctp.dsl.ui.view.style;
