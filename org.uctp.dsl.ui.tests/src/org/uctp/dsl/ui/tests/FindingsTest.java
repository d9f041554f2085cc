package org.uctp.dsl.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.EditorScreen.ERROR;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.page;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.TextFiles;

class FindingsTest {
    private static final String SOUND = "room R seats 9\ncourse CS101\nstudent s takes CS101\n";
    private static final String MISSPELT = SOUND.replace("takes CS101", "takes CS10");
    private static final String ACCENTED = "feature café\n";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @TempDir
    Path outside;

    @Test
    void showsAnErrorAsItIsTypedAndDropsItOnceItIsMended() throws Exception {
        IFile file = workbench.file("a.uctp", SOUND);
        EditorScreen screen = new EditorScreen(Workbench.open(file));
        screen.clickAfter("CS101");

        screen.type("x");
        await(List.of("CS101x"), () -> screen.marked(ERROR));
        assertEquals(List.of(3), lines(file));

        screen.type("\b");
        await(List.of(), () -> lines(file));
    }

    @Test
    void breaksALongMessageIntoLinesAndKeepsAllOfIt() throws Exception {
        String text = "room First-floor-hall seats 1 room Second-floor-hall seats 2 course Introduction expects 90";
        IFile file = workbench.file("a.uctp", text);
        await(List.of(1), () -> lines(file));

        List<String> message =
                markers(file)[0].getAttribute(IMarker.MESSAGE, "").lines().toList();

        assertEquals(2, message.size());
        assertEquals(
                Document.parse(text).findings().get(0).message().replaceAll("\\s+", " "), String.join(" ", message));
    }

    @Test
    void checksClosedFilesWhenTheyComeChangeOrMove() throws Exception {
        IFile file = workbench.file("a.UCTP", MISSPELT);
        await(List.of(3), () -> lines(file));

        workbench.file("a.UCTP", "\n" + MISSPELT);
        await(List.of(4), () -> lines(file));

        file.move(IPath.fromOSString("a.txt"), true, null);
        await(List.of(), () -> lines(workbench.project().getFile("a.txt")));
    }

    @Test
    void goesBackToTheSavedFileWhenAnEditorClosesUnsaved() throws Exception {
        IFile file = workbench.file("a.uctp", MISSPELT);
        EditorScreen screen = new EditorScreen(Workbench.open(file));
        await(List.of(3), () -> lines(file));
        screen.document().set(SOUND);
        await(List.of(), () -> lines(file));

        page().closeEditor(screen.editor(), false);

        await(List.of(3), () -> lines(file));
    }

    @Test
    void followsAFileThatIsRenamedWhileItIsOpen() throws Exception {
        IFile file = workbench.file("a.uctp", SOUND);
        EditorScreen screen = new EditorScreen(Workbench.open(file));

        file.move(IPath.fromOSString("b.uctp"), true, null);
        await("b.uctp", screen.editor()::getTitle);
        screen.document().set(MISSPELT);

        await(List.of(3), () -> lines(workbench.project().getFile("b.uctp")));
    }

    @Test
    void listsTheErrorsOfAFileOutsideTheWorkspaceWhileItIsOpen() throws Exception {
        EditorScreen screen = new EditorScreen(Workbench.open(Files.writeString(outside.resolve("a.uctp"), MISSPELT)));
        await(List.of("CS10"), () -> screen.marked(ERROR));

        TreeViewer view = (TreeViewer)
                page().showView(IPageLayout.ID_PROBLEM_VIEW).getSite().getSelectionProvider();
        Tree problems = view.getTree();
        await(
                "a.uctp",
                () -> problems.getItemCount() == 0 ? "" : firstProblem(problems).getText(1));
        Event doubleClick = new Event();
        doubleClick.item = firstProblem(problems);
        problems.setSelection(firstProblem(problems));
        problems.notifyListeners(SWT.DefaultSelection, doubleClick);
        await("CS10", () -> screen.selection().getText());

        page().closeEditor(screen.editor(), false);
        await(List.of(), () -> lines(ResourcesPlugin.getWorkspace().getRoot()));
    }

    @Test
    void offersEachFixOnceAnywhereInTheLineOfAnyFile() throws Exception {
        Path external = Files.writeString(outside.resolve("b.uctp"), MISSPELT);
        for (Path file :
                List.of(workbench.file("a.uctp", MISSPELT).getLocation().toPath(), external)) {
            for (String caret : List.of("takes CS", "stud")) {
                EditorScreen screen = new EditorScreen(Workbench.open(file));
                await(List.of("CS10"), () -> screen.marked(ERROR));
                screen.clickAfter(caret);

                screen.perform(ISourceViewer.QUICK_ASSIST);
                await(List.of("Change to CS101", "Declare course CS10"), screen::choices);
                screen.choose(0);

                await(SOUND, screen::text);
                page().closeEditor(screen.editor(), false);
            }
        }
    }

    @Test
    void saysSoWhenThereIsNoFix() throws Exception {
        EditorScreen screen = new EditorScreen(workbench.open("a.uctp", "lecturer L not available\n"));
        await(List.of("not"), () -> screen.marked(ERROR));
        screen.clickAfter("available");

        screen.perform(ISourceViewer.QUICK_ASSIST);

        await(() -> Workbench.controls(page().getWorkbenchWindow().getShell(), CLabel.class).stream()
                .anyMatch(
                        label -> String.valueOf(label.getText()).startsWith("There is no quick fix for this: 'not'")));
    }

    @Test
    void fixesAClosedFileFromItsMarker() throws Exception {
        IFile file = workbench.file("a.uctp", MISSPELT);
        await(List.of(3), () -> lines(file));
        IMarker marker = markers(file)[0];

        IMarkerResolution[] fixes = IDE.getMarkerHelpRegistry().getResolutions(marker);
        fixes[1].run(marker);

        assertEquals(
                MISSPELT.replace("student", "course CS10\nstudent"), new EditorScreen(Workbench.open(file)).text());
    }

    @Test
    void opensEveryUnicodeEncodingAndSavesItReadably() throws Exception {
        int count = 0;
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            for (String mark : List.of("", "\uFEFF")) {
                byte[] bytes = (mark + ACCENTED).getBytes(charset);
                String name = count++ + ".uctp";
                Path inside = workbench.file(name, bytes).getLocation().toPath();
                for (Path file : List.of(inside, Files.write(outside.resolve(name), bytes))) {
                    EditorScreen screen = new EditorScreen(Workbench.open(file));
                    assertEquals(ACCENTED, screen.text(), file + " in " + charset);

                    screen.replace("é", "éй");
                    screen.editor().doSave(new NullProgressMonitor());
                    assertEquals("feature caféй\n", TextFiles.read(file), file + " in " + charset);
                    page().closeEditor(screen.editor(), false);
                }
            }
        }
    }

    @Test
    void reportsBytesThatAreNotUtf8AndLosesNone() throws Exception {
        IFile file = workbench.file("a.uctp", ACCENTED.getBytes(ISO_8859_1));
        await(List.of(1), () -> lines(file));
        assertTrue(markers(file)[0].getAttribute(IMarker.MESSAGE, "").startsWith("byte 0xE9 is not valid UTF-8"));

        Path external = Files.write(outside.resolve("b.uctp"), ACCENTED.getBytes(ISO_8859_1));
        for (Path path : List.of(file.getLocation().toPath(), external)) {
            EditorScreen screen = new EditorScreen(Workbench.open(path));
            await(List.of("é"), () -> screen.marked(ERROR));
            screen.replace("\n", ", tea\n");
            screen.editor().doSave(new NullProgressMonitor());

            assertEquals("feature café, tea\n", Files.readString(path));
            await(List.of(), () -> screen.marked(ERROR));
        }
    }

    private static TreeItem firstProblem(Tree problems) {
        TreeItem first = problems.getItem(0);
        return first.getItemCount() == 0 ? first : first.getItem(0);
    }

    private static IMarker[] markers(IResource resource) throws CoreException {
        return resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    }

    private static List<Integer> lines(IResource resource) throws CoreException {
        return Arrays.stream(markers(resource))
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .toList();
    }
}
