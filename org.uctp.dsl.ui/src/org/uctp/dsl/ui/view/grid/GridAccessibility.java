package org.uctp.dsl.ui.view.grid;

import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.uctp.dsl.ui.style.Controls;

/** Presents the grid to a screen reader as one control, whose name follows the selection and a move's verdict. */
final class GridAccessibility extends AccessibleControlAdapter {
    private final Canvas canvas;
    private final GridState state;
    private String announced = "";

    GridAccessibility(Canvas canvas, GridState state) {
        this.canvas = canvas;
        this.state = state;
        Controls.name(canvas, this::name);
        canvas.getAccessible().addAccessibleControlListener(this);
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getHelpAdapter(event ->
                        event.result = "Arrow keys select a meeting. Space picks it up and puts it down. P pins it."
                                + " Enter goes to its course."));
    }

    private String name() {
        return state.caption().isEmpty() ? "Week of " + state.subject().label() : state.caption();
    }

    /** Has the name spoken again if it has changed. */
    void announce() {
        String name = name();
        if (!name.equals(announced) && canvas.isFocusControl()) {
            canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        }
        announced = name;
    }

    @Override
    public void getRole(AccessibleControlEvent event) {
        event.detail = ACC.ROLE_CANVAS;
    }
}
