package org.uctp.dsl.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Drives the real workbench from a test on the UI thread. Registered with {@code @RegisterExtension}, it gives each
 * test a project of its own, and fails a test that leaves an error or a warning in the log.
 */
public final class Workbench implements BeforeEachCallback, AfterEachCallback {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("uctp.patience", 60));
    private static final AtomicInteger PROJECTS = new AtomicInteger();

    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.toString());
        }
    };
    private IProject project;

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        logged.clear();
        Platform.addLogListener(log);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("test" + PROJECTS.incrementAndGet());
        project.create(null);
        project.open(null);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            page().closeAllEditors(false);
            settle();
            for (IProject left : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                left.delete(true, true, null);
            }
            settle();
        } finally {
            Platform.removeLogListener(log);
        }
        assertEquals(List.of(), logged, "the error log");
    }

    /** This test's project. */
    public IProject project() {
        return project;
    }

    /** Writes a file of the project. */
    public IFile file(String name, String text) throws CoreException {
        return file(name, text.getBytes(UTF_8));
    }

    /** Writes a file of the project. */
    public IFile file(String name, byte[] content) throws CoreException {
        IFile file = project.getFile(name);
        file.write(content, true, false, false, null);
        return file;
    }

    /** Writes a file of the project and opens it. */
    public ITextEditor open(String name, String text) throws CoreException {
        return open(file(name, text));
    }

    /** Opens a file as a double-click does. */
    public static ITextEditor open(IFile file) throws CoreException {
        return (ITextEditor) IDE.openEditor(page(), file);
    }

    /** Opens a file as File > Open File does. */
    public static ITextEditor open(Path file) throws CoreException {
        return (ITextEditor)
                IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
    }

    /** The text in an editor. */
    public static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Activates the Project Explorer with files or folders selected, as a right-click does. */
    public static void select(IResource... resources) throws CoreException {
        IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        await(List.of(resources), () -> {
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resources));
            return ((StructuredSelection) page().getSelection()).toList();
        });
    }

    /** Runs a command as its menu item or key does. */
    public static void run(String command) throws CommandException {
        settle();
        page().getActivePart().getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    /** Shows a wizard as File > New, Import or Export does. */
    public static void openWizard(IWizardRegistry registry, String id) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
        wizard.init(
                PlatformUI.getWorkbench(),
                page().getSelection() instanceof IStructuredSelection selected ? selected : StructuredSelection.EMPTY);
        new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
    }

    /** The workbench's page. */
    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The controls of a type in a control, itself included, in the order of their creation. */
    public static <T> List<T> controls(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            for (Control child : parent.getChildren()) {
                found.addAll(controls(child, type));
            }
        }
        return found;
    }

    /** The items that a right-click on a control offers. */
    public static List<String> contextMenu(Control control) {
        Menu menu = control.getMenu();
        TimetableScreen.send(menu, SWT.Show, event -> {});
        List<String> items = Arrays.stream(menu.getItems())
                .map(item -> item.getText().replaceAll("&|\t.*", ""))
                .toList();
        TimetableScreen.send(menu, SWT.Hide, event -> {});
        settle();
        return items;
    }

    /** Asserts that a label or a field of a dialog has this in it. */
    public static void assertSays(Control dialog, String part) {
        assertTrue(words(dialog).contains(part), words(dialog));
    }

    /** Lets the workbench run until a label or a field of a dialog has this in it. */
    public static void awaitSaying(Control dialog, String part) {
        await(part, () -> words(dialog).contains(part) ? part : words(dialog));
    }

    private static String words(Control dialog) {
        return Stream.concat(
                        controls(dialog, Label.class).stream().map(Label::getText),
                        controls(dialog, Text.class).stream().map(Text::getText))
                .collect(Collectors.joining("\n"));
    }

    /** Lets the workbench run until the condition holds. */
    public static void await(Callable<Boolean> condition) {
        await(true, condition);
    }

    /** Lets the workbench run until a value is as expected, and fails with its last one if it never is. */
    public static <T> void await(T expected, Callable<T> actual) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Display display = Display.getCurrent();
        T value = call(actual);
        while (!Objects.equals(expected, value) && System.nanoTime() < deadline) {
            if (!display.readAndDispatch()) {
                display.timerExec(5, () -> {});
                display.sleep();
            }
            value = call(actual);
        }
        assertEquals(expected, value);
    }

    /** Handles the events that are waiting. */
    public static void settle() {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (display.readAndDispatch()) {
            assertTrue(System.nanoTime() < deadline, "the workbench never comes to rest");
        }
    }

    private static <T> T call(Callable<T> actual) {
        try {
            return actual.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
