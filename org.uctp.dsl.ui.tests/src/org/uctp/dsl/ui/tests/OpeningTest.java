package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.page;
import static org.uctp.dsl.ui.tests.Workbench.run;
import static org.uctp.dsl.ui.tests.Workbench.settle;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An editor builds its controls a moment after its tab, and nothing else can tell. */
class OpeningTest {
    private static final String PROBLEM = "room A seats 1\ncourse C in B\n";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void letsTheWindowWorkBeforeItBuildsItsControls() throws Exception {
        ITextEditor editor = workbench.open("p.uctp", PROBLEM);

        assertNull(editor.getAdapter(Control.class));
        await(() -> editor.getAdapter(Control.class) != null
                && editor.getAdapter(Control.class).getSize().y > 0);
    }

    @Test
    void answersTheEditMenuWithoutBeingClickedFirst() throws Exception {
        EditorScreen screen = new EditorScreen(workbench.open("p.uctp", PROBLEM));
        screen.type("x");

        run(IWorkbenchCommandConstants.EDIT_UNDO);
        run(IWorkbenchCommandConstants.EDIT_SELECT_ALL);

        assertEquals(PROBLEM, screen.selection().getText());
    }

    @Test
    void offersEachOfItsCommandsOnceOnARightClick() throws Exception {
        List<String> commands =
                List.of("Complete", "Rename…", "Format", "Toggle Comment", "Go to Declaration", "Find References");
        EditorScreen screen = new EditorScreen(workbench.open("p.uctp", PROBLEM));
        settle();

        List<String> offered = Workbench.contextMenu(screen.viewer().getTextWidget());

        assertEquals(commands, offered.stream().filter(commands::contains).toList());
    }

    @Test
    void tellsTheWorkbenchWhatIsSelected() throws Exception {
        List<String> told = new ArrayList<>();
        ISelectionListener listener = (part, selection) -> {
            if (selection instanceof ITextSelection text && text.getLength() > 0) {
                told.add(text.getText());
            }
        };
        ITextEditor editor = workbench.open("p.uctp", PROBLEM);
        page().addSelectionListener(listener);

        editor.selectAndReveal(0, 4);

        page().removeSelectionListener(listener);
        assertEquals(List.of("room"), told.stream().distinct().toList());
    }

    @Test
    void keepsAKeyThatIsTypedAtOnce() throws Exception {
        ITextEditor editor = workbench.open("p.uctp", PROBLEM);
        Event key = new Event();
        key.character = '/';

        editor.getSite().getService(Composite.class).notifyListeners(SWT.KeyDown, key);

        assertEquals("/" + PROBLEM, Workbench.document(editor).get());
    }

    @Test
    void opensAtAMistakeOfTheProblemsView() throws Exception {
        IFile file = workbench.file("p.uctp", PROBLEM);
        await(1, () -> file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);

        IEditorPart editor = IDE.openEditor(page(), file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0]);

        assertEquals("B", new EditorScreen((ITextEditor) editor).selection().getText());
    }

    @Test
    void canBeRememberedAtOnce() throws Exception {
        XMLMemento state = XMLMemento.createWriteRoot("editor");

        ((IPersistableEditor) workbench.open("p.uctp", PROBLEM)).saveState(state);

        assertEquals(0, state.getInteger("selectionOffset"));
    }

    @Test
    void leavesTheMenusToAnEditorThatIsOpenedRightAfter() throws Exception {
        ITextEditor first = workbench.open("p.uctp", PROBLEM);
        EditorScreen second = new EditorScreen(workbench.open("q.uctp", "room B seats 2"));

        run(IWorkbenchCommandConstants.EDIT_SELECT_ALL);

        assertEquals("room B seats 2", second.selection().getText());
        assertEquals(0, ((ITextSelection) first.getSelectionProvider().getSelection()).getLength());
    }

    @Test
    void canBeClosedAtOnce() throws Exception {
        page().closeEditor(workbench.open("p.uctp", PROBLEM), false);
        settle();

        assertEquals(0, page().getEditorReferences().length);
    }
}
