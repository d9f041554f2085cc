package org.uctp.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.uctp.dsl.assist.Folding;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Lines;

/** Keeps the folding handles up to date. What is folded stays folded. */
public final class Folds extends Follower {
    @Override
    void parsed(Document document) {
        live().parsed().derive(Folds::positions, positions -> {
            if (viewer() instanceof ProjectionViewer folding && folding.getProjectionAnnotationModel() != null) {
                update(folding.getProjectionAnnotationModel(), positions);
            }
        });
    }

    private static List<Position> positions(Document document) {
        Lines lines = document.lines();
        return Folding.of(document.syntax()).stream()
                .map(fold -> new Position(fold.offset(), lines.start(lines.line(fold.end()) + 1) - fold.offset()))
                .toList();
    }

    private static void update(ProjectionAnnotationModel model, List<Position> positions) {
        Map<Integer, Position> wanted = new HashMap<>();
        positions.forEach(position -> wanted.put(position.getOffset(), position));
        List<Annotation> gone = new ArrayList<>();
        List<Annotation> resized = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(handle -> {
            Position old = model.getPosition(handle);
            Position position = wanted.remove(old.getOffset());
            if (position == null) {
                gone.add(handle);
            } else if (position.getLength() != old.getLength()) {
                old.setLength(position.getLength());
                resized.add(handle);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.values().forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, resized.toArray(Annotation[]::new));
    }
}
