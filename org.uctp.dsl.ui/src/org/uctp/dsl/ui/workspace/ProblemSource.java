package org.uctp.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.ProblemFiles;

/**
 * A {@code .uctp} file, in the workspace or outside it, open in an editor or not.
 *
 * @param path where it is on disk
 */
public record ProblemSource(Path path) {
    private static final String EDITOR = "org.uctp.dsl.ui.editor";

    /** Gives each file one spelling, so that two sources of it are equal. */
    public ProblemSource {
        path = path.toAbsolutePath().normalize();
    }

    /** The problem file that an editor input or a selected element stands for. */
    public static Optional<ProblemSource> of(Object element) {
        IFile file = Adapters.adapt(element, IFile.class);
        Optional<IPath> location = file != null
                ? Optional.ofNullable(file.getLocation())
                : Optional.ofNullable(Adapters.adapt(element, IPathEditorInput.class))
                        .map(IPathEditorInput::getPath);
        return location.filter(found -> isProblem(found.lastSegment())).map(found -> new ProblemSource(found.toPath()));
    }

    /** The problem files of the open projects. */
    public static List<ProblemSource> inWorkspace() {
        List<ProblemSource> found = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            resource -> {
                                if (resource.getType() == IResource.FILE && isProblem(resource.getName())) {
                                    of(resource.requestResource()).ifPresent(found::add);
                                }
                                return true;
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            Background.log(e);
        }
        return found;
    }

    static boolean isProblem(String fileName) {
        return fileName != null && fileName.toLowerCase(Locale.ROOT).endsWith(".uctp");
    }

    /** The file's name, without its folder. */
    public String name() {
        return path.getFileName().toString();
    }

    /** The file's name and its folder's, for a list of problems. */
    public String label() {
        return WorkspaceFiles.label(path);
    }

    /** The text in the open editor, saved or not, or else on disk. May be called from any thread. */
    public String currentText() throws BadFileException {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Optional<ITextFileBuffer> buffer = WorkspaceFiles.at(path)
                .map(file -> buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
                .or(() -> Optional.ofNullable(buffers.getFileStoreTextFileBuffer(store())));
        return buffer.isPresent() ? buffer.get().getDocument().get() : ProblemFiles.text(path);
    }

    /** Opens the file, and selects a part of its text. */
    public void reveal(Span span) {
        open(true).ifPresent(editor -> editor.selectAndReveal(span.offset(), span.length()));
    }

    /**
     * Edits the text in its editor as one undoable step, and leaves the keyboard focus where it is.
     *
     * @param expected the text that the edits were made for
     * @return false, with nothing changed, if the text is no longer that or cannot be changed
     */
    public boolean apply(String expected, List<Edit> edits) {
        Optional<ITextEditor> edited = open(false).filter(editor -> Editing.apply(editor, expected, edits));
        edited.ifPresent(editor -> edits.stream()
                .min(Comparator.comparingInt(edit -> edit.span().offset()))
                .ifPresent(first -> editor.selectAndReveal(
                        first.span().offset() + first.text().length(), 0)));
        return edited.isPresent();
    }

    private Optional<ITextEditor> open(boolean activate) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        IEditorInput input = WorkspaceFiles.at(path)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(() -> new FileStoreEditorInput(store()));
        try {
            return Optional.ofNullable(Adapters.adapt(page.openEditor(input, EDITOR, activate), ITextEditor.class));
        } catch (PartInitException e) {
            Background.log(e);
            return Optional.empty();
        }
    }

    private IFileStore store() {
        return EFS.getLocalFileSystem().fromLocalFile(path.toFile());
    }
}
