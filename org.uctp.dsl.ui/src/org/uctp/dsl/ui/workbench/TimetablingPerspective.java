package org.uctp.dsl.ui.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.uctp.dsl.ui.runs.Attention;

/** Files and outline on the left, the text above its problems in the middle, and the timetable on the right. */
public final class TimetablingPerspective implements IPerspectiveFactory {
    /** The perspective's id. */
    public static final String ID = "org.uctp.dsl.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("timetable", IPageLayout.RIGHT, 0.5f, editors).addView(Attention.VIEW);
        IFolderLayout problems = layout.createFolder("problems", IPageLayout.BOTTOM, 0.76f, editors);
        problems.addView(IPageLayout.ID_PROBLEM_VIEW);
        problems.addPlaceholder("org.uctp.dsl.ui.references");
        problems.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.createFolder("files", IPageLayout.LEFT, 0.29f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.45f, "files").addView(IPageLayout.ID_OUTLINE);

        layout.addShowViewShortcut(Attention.VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addNewWizardShortcut("org.uctp.dsl.ui.newTimetable");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
