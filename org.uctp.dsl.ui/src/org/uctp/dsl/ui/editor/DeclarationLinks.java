package org.uctp.dsl.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.assist.Name;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;

/** Leads from a name to its declaration, by F3 or Ctrl-click. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return LiveText.of(viewer)
                .flatMap(live -> {
                    Syntax syntax = live.scanned().await();
                    return Name.at(syntax, region.getOffset())
                            .map(name -> new Link(
                                    getAdapter(ITextEditor.class),
                                    live,
                                    name,
                                    syntax.tokenAt(region.getOffset()).orElseThrow()));
                })
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    private record Link(ITextEditor editor, LiveText live, Name name, Token use) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(use.offset(), use.text().length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Declaration";
        }

        @Override
        public void open() {
            live.parsed()
                    .derive(
                            name::declaration,
                            declaration -> declaration.ifPresentOrElse(
                                    token -> editor.selectAndReveal(
                                            token.offset(), token.text().length()),
                                    () -> EditorHandler.tell(
                                            editor, "This file does not declare " + name.label() + ".")));
        }
    }
}
