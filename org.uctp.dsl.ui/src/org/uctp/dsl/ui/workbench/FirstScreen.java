package org.uctp.dsl.ui.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.prefs.BackingStoreException;
import org.uctp.dsl.ui.workspace.Background;

/**
 * Sets up the stand-alone workbench: the examples from the folder in the system property {@code uctp.examples}, and an
 * editor on the file in {@code uctp.open} or else on an example. It does nothing in another Eclipse.
 */
public final class FirstScreen implements IStartup {
    private static final String PRODUCT = "org.uctp.dsl.ui.product";
    private static final String LAID_OUT_BY = "laidOutBy";

    @Override
    public void earlyStartup() {
        if (Platform.getProduct() != null
                && PRODUCT.equals(Platform.getProduct().getId())) {
            Optional<IFile> example = property("uctp.examples").flatMap(FirstScreen::installExamples);
            Background.inUi(() -> {
                IWorkbenchPage page =
                        PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
                TrayDialog.setDialogHelpAvailable(false); // The workbench has no help system.
                layOut(page);
                ReadableProblems.install(page);
                show(page, property("uctp.open"), example);
                WarmUp.schedule();
            });
        }
    }

    private static Optional<Path> property(String name) {
        return Optional.ofNullable(System.getProperty(name)).map(Path::of);
    }

    private static Optional<IFile> installExamples(Path folder) {
        try {
            return Examples.install(folder);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG | StatusManager.SHOW);
            return Optional.empty();
        }
    }

    /** A workspace keeps its layout, which may name views that another release lacks, and lack the new ones. */
    public static void layOut(IWorkbenchPage page) {
        Bundle bundle = FrameworkUtil.getBundle(FirstScreen.class);
        IEclipsePreferences remembered = InstanceScope.INSTANCE.getNode(bundle.getSymbolicName());
        String earlier = remembered.get(LAID_OUT_BY, null);
        String version = bundle.getVersion().toString();
        if (earlier == null) {
            page.getWorkbenchWindow().getShell().setMaximized(true);
        } else if (!earlier.equals(version)) {
            page.resetPerspective();
        }
        remembered.put(LAID_OUT_BY, version);
        try {
            remembered.flush();
        } catch (BackingStoreException e) {
            Background.log(e);
        }
    }

    /** Opens the file that was asked for. Without one, opens the example unless the user has left editors open. */
    public static void show(IWorkbenchPage page, Optional<Path> file, Optional<IFile> example) {
        try {
            if (file.isPresent()) {
                IDE.openEditorOnFileStore(
                        page, EFS.getLocalFileSystem().fromLocalFile(file.get().toFile()));
            } else if (example.isPresent() && page.getEditorReferences().length == 0) {
                IDE.openEditor(page, example.get());
            }
            // The outline of an editor that was left open stays empty until that is active.
            Optional.ofNullable(page.getActiveEditor()).ifPresent(page::activate);
            if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
                Optional.ofNullable(page.getActiveEditor())
                        .map(editor -> editor.getEditorInput().getAdapter(IFile.class))
                        .ifPresent(shown -> explorer.selectReveal(new StructuredSelection(shown)));
            }
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG | StatusManager.SHOW);
        }
    }
}
