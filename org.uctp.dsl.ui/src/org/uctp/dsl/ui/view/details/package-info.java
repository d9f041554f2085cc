/** The lists and the chart beside the grid. */
package org.uctp.dsl.ui.view.details;
