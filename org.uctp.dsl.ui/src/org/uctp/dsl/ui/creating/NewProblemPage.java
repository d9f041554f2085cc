package org.uctp.dsl.ui.creating;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.uctp.dsl.ui.workbench.Examples;
import org.uctp.dsl.ui.workspace.Background;

/** Asks for the folder and name of a new {@code .uctp} file. It accepts no name that is taken. */
class NewProblemPage extends WizardNewFileCreationPage {
    private String text = "";

    NewProblemPage(String title, String description, IStructuredSelection selection) {
        super(title, new StructuredSelection(suggestedPlace(selection)));
        setTitle(title);
        setDescription(description);
        setFileExtension("uctp");
    }

    /**
     * What is selected, or else any project: a newcomer need not know that files live in one. Never the examples, which
     * one may delete to get them anew.
     */
    private static IResource suggestedPlace(IStructuredSelection selection) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return Stream.concat(
                        Stream.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class)),
                        Arrays.stream(root.getProjects()))
                .filter(place -> place.isAccessible()
                        && !Examples.PROJECT.equals(place.getFullPath().segment(0)))
                .findFirst()
                .orElseGet(() -> opened(root.getProject("Timetables")));
    }

    private static IProject opened(IProject project) {
        try {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
        } catch (CoreException e) {
            Background.log(e);
        }
        return project;
    }

    /** Writes the file and opens it. If that fails, the user has been told why. */
    boolean create(String content) {
        text = content;
        IFile file = createNewFile();
        if (file == null || !file.exists()) {
            return false;
        }
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        BasicNewResourceWizard.selectAndReveal(file, window);
        try {
            IDE.openEditor(window.getActivePage(), file);
        } catch (CoreException e) {
            Background.log(e);
        }
        return true;
    }

    /** The workspace may not have seen a file yet that another program has made. */
    @Override
    protected boolean validatePage() {
        if (!super.validatePage()) {
            return false;
        }
        IPath location =
                createFileHandle(getContainerFullPath().append(getFileName())).getLocation();
        if (location != null && location.toFile().exists()) {
            setErrorMessage("'" + getFileName() + "' already exists.");
            return false;
        }
        return true;
    }

    @Override
    protected InputStream getInitialContents() {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Override
    protected void createAdvancedControls(Composite parent) {
        // Linked files are of no use here, hence this and the next two.
    }

    @Override
    protected IStatus validateLinkedResource() {
        return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {}
}
