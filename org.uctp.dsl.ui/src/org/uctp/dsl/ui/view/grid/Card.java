package org.uctp.dsl.ui.view.grid;

import org.eclipse.swt.graphics.Rectangle;
import org.uctp.solver.model.Meeting;

/**
 * A meeting's cell in the grid.
 *
 * @param meeting the meeting
 * @param bounds where it is, before scrolling
 */
public record Card(Meeting meeting, Rectangle bounds) {}
