package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.Workbench.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Version;
import org.uctp.dsl.ui.workbench.Examples;
import org.uctp.dsl.ui.workbench.FirstScreen;
import org.uctp.dsl.ui.workbench.TimetablingPerspective;

class FirstScreenTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @TempDir
    Path folder;

    @Test
    void startsOnTheTimetablingPerspective() {
        assertEquals(TimetablingPerspective.ID, page().getPerspective().getId());
        for (String view :
                List.of(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW)) {
            assertNotNull(page().findViewReference(view), view);
        }
    }

    @Test
    void namesItsVersionAndLicenceUnderAbout() {
        IProduct product = Platform.getProduct();
        Version version = product.getDefiningBundle().getVersion();
        String about = product.getProperty("aboutText");

        assertEquals(
                "UCTP Timetabling " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
                about.lines().findFirst().orElseThrow());
        assertTrue(about.contains("Eclipse Public License 2.0"), about);
    }

    @Test
    void keepsTheUsersLayoutUntilAnotherReleaseStarts() {
        FirstScreen.layOut(page());
        page().hideView(page().findViewReference(IPageLayout.ID_OUTLINE));

        FirstScreen.layOut(page());
        assertNull(page().findViewReference(IPageLayout.ID_OUTLINE));

        InstanceScope.INSTANCE.getNode("org.uctp.dsl.ui").put("laidOutBy", "0.0.1");
        FirstScreen.layOut(page());
        assertNotNull(page().findViewReference(IPageLayout.ID_OUTLINE));
    }

    @Test
    void opensTheShortestExample() throws Exception {
        Files.writeString(folder.resolve("faculty.uctp"), "room A seats 1 room B seats 1");
        Files.writeString(folder.resolve("tiny.uctp"), "room A seats 1");
        Files.writeString(folder.resolve("notes.txt"), "");

        FirstScreen.show(page(), Optional.empty(), Examples.install(folder));

        assertEquals("tiny.uctp", page().getActiveEditor().getTitle());
        assertEquals(
                "org.uctp.dsl.ui.editor", page().getActiveEditor().getSite().getId());
    }

    @Test
    void opensTheFileAskedForInsteadOfAnExample() throws Exception {
        Path mine = Files.writeString(folder.resolve("mine.uctp"), "room A seats 1");

        FirstScreen.show(page(), Optional.of(mine), Optional.of(workbench.file("tiny.uctp", "")));

        assertEquals(1, page().getEditorReferences().length);
        assertEquals("mine.uctp", page().getActiveEditor().getTitle());
    }

    @Test
    void copiesTheExamplesFolders() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("sheets")).resolve("tiny.uctp"), "// inside");
        Files.writeString(folder.resolve("tiny.uctp"), "// beside");

        IProject examples = Examples.install(folder).orElseThrow().getProject();

        assertEquals("// inside", examples.getFile("sheets/tiny.uctp").readString());
        assertEquals("// beside", examples.getFile("tiny.uctp").readString());
    }

    @Test
    void renewsExamplesButKeepsWhatTheUserDidToThem() throws Exception {
        List<String> names = List.of("untouched.uctp", "changed.uctp", "deleted.uctp");
        for (String name : names) {
            Files.writeString(folder.resolve(name), "// old");
        }
        IProject examples = Examples.install(folder).orElseThrow().getProject();
        IFile changed = examples.getFile("changed.uctp");
        Files.writeString(changed.getLocation().toPath(), "// the user's");
        examples.getFile("deleted.uctp").delete(true, null);
        for (String name : names) {
            Files.writeString(folder.resolve(name), "// new");
        }
        Files.writeString(folder.resolve("added.uctp"), "// added");

        Examples.install(folder);

        assertEquals("// new", examples.getFile("untouched.uctp").readString());
        assertEquals("// the user's", changed.readString());
        assertFalse(examples.getFile("deleted.uctp").exists());
        assertEquals("// added", examples.getFile("added.uctp").readString());
    }
}
