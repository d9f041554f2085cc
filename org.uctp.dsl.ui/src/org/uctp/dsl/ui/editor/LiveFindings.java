package org.uctp.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.ui.markers.EditedFile;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;

/** Shows an editor's errors as they are typed. */
public final class LiveFindings extends Follower {
    private final Marks marks = new Marks();
    private final IPropertyListener savedOrMoved = (source, property) -> {
        if (property == IEditorPart.PROP_INPUT) {
            claimFile();
        }
        if (property == IEditorPart.PROP_INPUT || property == IEditorPart.PROP_DIRTY) {
            live().parsed().current().ifPresent(this::parsed);
        }
    };
    private Optional<ITextEditor> editor = Optional.empty();
    private Optional<EditedFile> file = Optional.empty();

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        Background.inUi(this::joinEditor);
    }

    private void joinEditor() {
        if (editor.isEmpty() && viewer().getTextWidget() != null) {
            editor = live().editor();
            claimFile();
            editor.ifPresent(part -> {
                part.addPropertyListener(savedOrMoved);
                EditorHabits.adopt(part);
            });
        }
    }

    @Override
    public void uninstall() {
        editor.ifPresent(part -> part.removePropertyListener(savedOrMoved));
        editor = Optional.empty();
        claimFile();
        super.uninstall();
    }

    private void claimFile() {
        Optional<EditedFile> earlier = file;
        file = editor.map(IEditorPart::getEditorInput)
                .flatMap(ProblemSource::of)
                .map(EditedFile::new);
        earlier.ifPresent(EditedFile::close);
    }

    @Override
    void parsed(Document document) {
        joinEditor();
        file.ifPresent(edited -> live().parsed().derive(edited::findingsOf, findings -> {
            edited.show(findings);
            boolean markersShow = editor.map(part -> part.getEditorInput().getAdapter(IFile.class))
                    .isPresent();
            underline(markersShow ? List.of() : findings);
        }));
    }

    /** An editor shows the markers of a file in the workspace by itself, but not those of another. */
    private void underline(List<Finding> findings) {
        Map<Annotation, Position> found = new HashMap<>();
        for (Finding finding : findings) {
            String type = "org.eclipse.ui.workbench.texteditor."
                    + (finding.severity() == Finding.Severity.ERROR ? "error" : "warning");
            found.put(
                    new Annotation(type, false, Words.wrapped(finding.message())),
                    new Position(finding.span().offset(), finding.span().length()));
        }
        marks.replace(viewer(), found);
    }
}
