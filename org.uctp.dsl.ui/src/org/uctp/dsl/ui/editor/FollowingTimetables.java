package org.uctp.dsl.ui.editor;

import java.util.List;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.assist.Rename;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.Editing;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;

/**
 * Keeps the saved timetables in step with a rename that was just made in an editor, also when it is undone or redone.
 * The problem is saved with them, so that the files on disk always agree.
 */
final class FollowingTimetables implements IOperationHistoryListener {
    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final ITextEditor editor;
    private final ProblemSource source;
    private final Rename rename;
    private final IUndoableOperation step;

    FollowingTimetables(ITextEditor editor, ProblemSource source, Rename rename) {
        this.editor = editor;
        this.source = source;
        this.rename = rename;
        IUndoContext text = DocumentUndoManagerRegistry.getDocumentUndoManager(Editing.document(editor))
                .getUndoContext();
        step = history.getUndoOperation(text);
    }

    void start() {
        history.addOperationHistoryListener(this);
        follow(rename);
    }

    @Override
    public void historyNotification(OperationHistoryEvent event) {
        if (event.getOperation().equals(step)) {
            switch (event.getEventType()) {
                case OperationHistoryEvent.UNDONE -> Background.inUi(() -> follow(rename.reversed()));
                case OperationHistoryEvent.REDONE -> Background.inUi(() -> follow(rename));
                case OperationHistoryEvent.OPERATION_REMOVED -> history.removeOperationHistoryListener(this);
                default -> {}
            }
        }
    }

    private void follow(Rename change) {
        Runs.of(source).renamed(change.from().kind(), change.from().value(), change.to());
        try {
            List<Rename.FileEdits> timetables = change.inTimetablesOf(source.path());
            if (timetables.isEmpty()) {
                return;
            }
            editor.doSave(new NullProgressMonitor());
            if (editor.isDirty()) {
                RenameHandler.refuse(editor, source.name() + " was not saved, so its timetables keep the old name.");
                return;
            }
            for (Rename.FileEdits timetable : timetables) {
                TextFiles.write(timetable.file(), Edit.apply(timetable.text(), timetable.edits()));
            }
            WorkspaceFiles.refreshAround(source.path());
        } catch (BadFileException e) {
            RenameHandler.refuse(editor, "A saved timetable keeps the old name.\n\n" + e.getMessage());
        }
    }
}
