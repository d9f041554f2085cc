package org.uctp.dsl.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.Snapshots;

/**
 * An editor's text, read in the background as it changes: scanned after each keystroke, and parsed after a pause. All
 * of the editor's services share these two readings.
 */
final class LiveText implements IDocumentListener, ITextInputListener {
    private static final int PAUSE_MILLIS = 150;
    private static final Map<ITextViewer, LiveText> BY_VIEWER = new ConcurrentHashMap<>();

    private final ITextViewer viewer;
    private final AtomicLong version = new AtomicLong();
    private final Reading<Syntax> scanned = new Reading<>("Reading the text", outdated -> Optional.of(scan()));
    private final Reading<Document> parsed = new Reading<>("Checking the text", this::parse);
    private volatile IDocument text;
    private volatile Optional<ITextEditor> editor = Optional.empty();

    private LiveText(ITextViewer viewer) {
        this.viewer = viewer;
    }

    /** Starts to follow a viewer's text, unless that is done already, until the viewer is disposed. */
    static LiveText follow(ITextViewer viewer) {
        return BY_VIEWER.computeIfAbsent(viewer, key -> {
            LiveText live = new LiveText(viewer);
            viewer.addTextInputListener(live);
            viewer.getTextWidget().addDisposeListener(event -> {
                live.inputDocumentChanged(live.text, null);
                BY_VIEWER.remove(viewer);
            });
            live.inputDocumentChanged(null, viewer.getDocument());
            return live;
        });
    }

    /** The text of a viewer that shows a problem. */
    static Optional<LiveText> of(ITextViewer viewer) {
        return Optional.ofNullable(viewer).map(BY_VIEWER::get);
    }

    /** The text of an editor that shows a problem. */
    static Optional<LiveText> of(IWorkbenchPart editor) {
        return of(editor.getAdapter(ITextViewer.class));
    }

    /** The editor that shows the text, once it has opened. The Generic Editor tells its extensions only the viewer. */
    Optional<ITextEditor> editor() {
        if (editor.isEmpty() && Display.getCurrent() != null) {
            editor = Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                    .flatMap(window -> Arrays.stream(window.getPages()))
                    .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                    .map(reference -> reference.getEditor(false))
                    .filter(part -> part instanceof ITextEditor && viewer.equals(part.getAdapter(ITextViewer.class)))
                    .map(ITextEditor.class::cast)
                    .findFirst();
        }
        return editor;
    }

    /** The text as it is now. */
    String text() {
        return Optional.ofNullable(text).map(IDocument::get).orElse("");
    }

    Reading<Syntax> scanned() {
        return scanned;
    }

    Reading<Document> parsed() {
        return parsed;
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {}

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        if (text != null) {
            text.removePrenotifiedDocumentListener(this);
        }
        text = after;
        version.incrementAndGet();
        if (after != null) {
            after.addPrenotifiedDocumentListener(this);
            Background.inUi(this::readOpened);
        }
    }

    /** Waits for the editor to be built, which would otherwise compete with both readings for a processor. */
    private void readOpened() {
        if (text != null) {
            scanned.schedule(0);
            parsed.schedule(0);
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        version.incrementAndGet();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        version.incrementAndGet();
        scanned.schedule(0);
        parsed.schedule(PAUSE_MILLIS);
    }

    private Syntax scan() {
        String now = text(); // At the job's own priority, since it locks the document.
        return Background.givingWay("uctp-scan", () -> Document.scan(now));
    }

    private Optional<Document> parse(BooleanSupplier outdated) {
        Syntax syntax = scanned.await();
        return Background.givingWay("uctp-parse", () -> Snapshots.of(syntax, outdated));
    }

    private record Versioned<T>(long version, T value) {}

    /** One way of reading the text, and its latest result. */
    final class Reading<T> {
        /** Reads the text, and may give up once it is told that its result is outdated. */
        private final Function<BooleanSupplier, Optional<T>> reader;

        private final Job job;
        private final List<Consumer<T>> listeners = new ArrayList<>();
        private volatile Optional<Versioned<T>> latest = Optional.empty();

        private Reading(String name, Function<BooleanSupplier, Optional<T>> reader) {
            this.reader = reader;
            ICoreRunnable task = monitor -> read(changeFromNow()).ifPresent(result -> Background.inUi(this::announce));
            job = Job.createSystem(name, task);
            job.setPriority(Job.INTERACTIVE);
        }

        /** The result for the text as it is now, if that is ready. */
        Optional<T> current() {
            return latest.filter(result -> result.version() == version.get()).map(Versioned::value);
        }

        /** The latest result, though the text may have changed since. */
        Optional<T> latest() {
            return latest.map(Versioned::value);
        }

        /** The result for the text as it is now. For a large text, this takes too long for the UI thread. */
        T await() {
            return read(() -> false).orElseThrow();
        }

        /** Calls the listener on the UI thread with each result that is still current by then. */
        void addListener(Consumer<T> listener) {
            listeners.add(listener);
            current().ifPresent(listener);
        }

        void removeListener(Consumer<T> listener) {
            listeners.remove(listener);
        }

        /** Derives something from the current result in the background, and hands it over unless the text changes. */
        <R> void derive(Function<T, R> derivation, Consumer<R> then) {
            BooleanSupplier outdated = changeFromNow();
            Background.compute(job.getName(), () -> read(outdated).map(derivation), derived -> {
                if (!outdated.getAsBoolean()) {
                    derived.ifPresent(then);
                }
            });
        }

        private BooleanSupplier changeFromNow() {
            long now = version.get();
            return () -> version.get() != now;
        }

        private synchronized Optional<T> read(BooleanSupplier outdated) {
            return current().or(() -> {
                long read = version.get();
                Optional<T> result = reader.apply(outdated);
                result.ifPresent(value -> latest = Optional.of(new Versioned<>(read, value)));
                return result;
            });
        }

        private void schedule(int delay) {
            job.cancel();
            job.schedule(delay);
        }

        private void announce() {
            if (text != null) {
                current().ifPresent(result -> List.copyOf(listeners).forEach(listener -> listener.accept(result)));
            }
        }
    }
}
