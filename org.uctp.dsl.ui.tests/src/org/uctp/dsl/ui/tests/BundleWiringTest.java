package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.UctpStandaloneSetup;

/** The language is built as a plain jar; these tests show that it works as a bundle too. */
class BundleWiringTest {
    @Test
    void loadsTheGrammarInsideTheWorkbench() {
        IGrammarAccess access =
                new UctpStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IGrammarAccess.class);
        assertEquals("org.uctp.dsl.Uctp", access.getGrammar().getName());
    }

    @Test
    void opensProblemsInTheirOwnEditor() {
        assertEquals(
                "org.uctp.dsl.ui.editor",
                PlatformUI.getWorkbench()
                        .getEditorRegistry()
                        .getDefaultEditor(
                                "a.uctp", Platform.getContentTypeManager().findContentTypeFor("a.uctp"))
                        .getId());
    }
}
