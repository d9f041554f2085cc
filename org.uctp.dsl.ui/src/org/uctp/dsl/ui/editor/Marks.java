package org.uctp.dsl.ui.editor;

import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Annotations of one sort in a viewer, which are replaced all at once. */
final class Marks {
    private Annotation[] shown = {};

    void replace(ITextViewer viewer, Map<Annotation, Position> marks) {
        if ((shown.length > 0 || !marks.isEmpty())
                && viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown, marks);
            shown = marks.keySet().toArray(Annotation[]::new);
        }
    }
}
