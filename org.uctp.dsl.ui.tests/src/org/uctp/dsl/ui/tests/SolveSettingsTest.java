package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.SOLVE;
import static org.uctp.dsl.ui.tests.TimetableScreen.SOLVE_WITH;
import static org.uctp.dsl.ui.tests.TimetableScreen.press;
import static org.uctp.dsl.ui.tests.Workbench.controls;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.settings.StoredChoices;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Parameter;
import org.uctp.solver.Settings;

class SolveSettingsTest extends ViewTestBase {

    private static Preferences stored() {
        return InstanceScope.INSTANCE.getNode("org.uctp.dsl.ui").node("solve");
    }

    @AfterEach
    void forgetTheSettings() throws BackingStoreException {
        stored().removeNode();
    }

    @Test
    void solvesWithEachAlgorithmAsTheDialogSays() throws Exception {
        workbench.open("week.uctp", SolveTest.ENDLESS);

        for (Algorithm algorithm : Algorithm.values()) {
            Answering.dialog("Solve", () -> run(SOLVE_WITH), shell -> {
                choose(shell, algorithm);
                field(shell, "Iterations:").setText("3");
                field(shell, "Seed:").setText("42");
                press(shell, "Solve");
            });

            screen.awaitHeadline("Complete", "· " + algorithm.id() + " ·", "seed 42");
            assertEquals(
                    3, history().shown().orElseThrow().search().orElseThrow().iterations());
        }
    }

    @Test
    void remembersTheSettingsForThatFileOnly() throws Exception {
        workbench.open("week.uctp", SolveTest.EASY);
        Answering.dialog("Solve", () -> run(SOLVE_WITH), shell -> {
            choose(shell, Algorithm.MMBO);
            field(shell, "Time:").setText("2.5");
            field(shell, "Threads:").setText("1");
            field(shell, "Birds:").setText("5");
            press(shell, "Solve");
        });
        screen.awaitHeadline("Complete", "Run 1 · mmbo");

        run(SOLVE);
        screen.awaitHeadline("Complete", "Run 2 · mmbo");
        Settings settings = StoredChoices.of(history().source()).toSettings();
        assertEquals(2500, settings.time().orElseThrow().toMillis());
        assertEquals(1, settings.threads());
        assertEquals(5, settings.get(Parameter.BIRDS));
        Answering.dialog("Solve", () -> run(SOLVE_WITH), shell -> {
            assertEquals("2.5", field(shell, "Time:").getText());
            press(shell, "Cancel");
        });

        workbench.open("other.uctp", SolveTest.EASY);
        run(SOLVE);
        screen.awaitHeadline("Complete", "other.uctp · Run 1 · tuned");
    }

    @Test
    void refusesABadValueInPlainWords() throws Exception {
        workbench.open("week.uctp", SolveTest.EASY);

        Answering.dialog("Solve", () -> run(SOLVE_WITH), shell -> {
            field(shell, "Seed:").setText("lucky");
            assertFalse(TimetableScreen.button(shell, "Solve").isEnabled());
            assertTrue(controls(shell, Text.class).stream()
                    .anyMatch(text -> text.getText().contains("Seed must be a whole number, not lucky.")));
            press(shell, "Restore Defaults");
            assertTrue(TimetableScreen.button(shell, "Solve").isEnabled());
            press(shell, "Cancel");
        });
    }

    @Test
    void takesItsDefaultsFromThePreferencePage() throws Exception {
        Answering.dialog(
                "Preferences",
                () -> PreferencesUtil.createPreferenceDialogOn(null, "org.uctp.dsl.ui.preferences", null, null)
                        .open(),
                shell -> {
                    field(shell, "Seed:").setText("77");
                    press(shell, "Apply and Close");
                });
        workbench.open("week.uctp", SolveTest.EASY);

        run(SOLVE);

        screen.awaitHeadline("Complete", "seed 77");
    }

    @Test
    void readsSettingsOfVersionOneAndPassesOverThoseOfALaterVersion() throws Exception {
        workbench.open("week.uctp", SolveTest.EASY);
        Preferences defaults = stored().node("defaults");
        defaults.put("version", "1");
        defaults.put("algorithm", "mbo");
        assertEquals(
                Algorithm.MBO, StoredChoices.of(history().source()).toSettings().algorithm());

        defaults.put("version", "2");

        assertEquals(
                Algorithm.TUNED,
                StoredChoices.of(history().source()).toSettings().algorithm());
    }

    private static History history() {
        return Runs.active().orElseThrow();
    }

    private static void choose(Shell shell, Algorithm algorithm) {
        Combo algorithms = controls(shell, Combo.class).get(0);
        algorithms.select(algorithm.ordinal());
        TimetableScreen.send(algorithms, SWT.Selection, event -> {});
    }

    private static Text field(Shell shell, String label) {
        List<Control> all = controls(shell, Control.class);
        Control name = all.stream()
                .filter(control -> control instanceof Label found
                        && found.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
        return (Text) all.get(all.indexOf(name) + 1);
    }
}
