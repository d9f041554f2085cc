/** The week as a grid: its layout, its painting, and moving meetings in it. */
package org.uctp.dsl.ui.view.grid;
