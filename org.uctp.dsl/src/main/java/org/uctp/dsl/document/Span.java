package org.uctp.dsl.document;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Token;

/** A stretch of text, counted in UTF-16 units from 0. */
public record Span(int offset, int length) {
    public static Span between(int offset, int end) {
        return new Span(offset, end - offset);
    }

    public static Span of(Token token) {
        return between(token.offset(), token.end());
    }

    public static Span of(Statement statement) {
        return between(statement.offset(), statement.end());
    }

    /** The text of a part of the syntax tree, other than a student. */
    public static Span of(EObject part) {
        INode node = NodeModelUtils.getNode(part);
        return between(node.getOffset(), node.getEndOffset());
    }

    /** The offset just after it. */
    public int end() {
        return offset + length;
    }
}
