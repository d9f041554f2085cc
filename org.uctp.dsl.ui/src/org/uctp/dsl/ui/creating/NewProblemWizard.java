package org.uctp.dsl.ui.creating;

import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.uctp.dsl.syntax.NameSyntax;

/** Starts a problem file with a little of everything, to be changed by imitation. It solves as it is. */
public final class NewProblemWizard extends Wizard implements INewWizard {
    private static final String STARTER = """
            // Change these lines and add your own. Ctrl+Space shows
            // what may come next; right-click to solve.

            days Mon, Tue, Wed, Thu, Fri
            periods 09:00, 10:00, 11:00, 13:00, 14:00 of 50 minutes
            break at 12:00

            feature projector

            room A101 seats 60 has projector
            room A102 seats 30

            lecturer L01 unavailable Fri

            course CS101 "Programming" taught by L01 needs projector
            course MA101 "Calculus" meets 2 times on different days

            group year1 of 25 takes CS101, MA101

            student s001 takes CS101
            """;

    private NewProblemPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Timetable");
        page = new NewProblemPage(
                "New Timetable", "Make a file with a few rooms, courses and students to start from.", selection);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        String title =
                IPath.fromOSString(page.getFileName()).removeFileExtension().toString();
        return page.create("timetable " + NameSyntax.quote(title) + "\n\n" + STARTER);
    }
}
