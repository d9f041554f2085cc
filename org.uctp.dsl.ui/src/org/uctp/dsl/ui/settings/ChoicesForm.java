package org.uctp.dsl.ui.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Parameter;
import org.uctp.solver.Settings;

/** The fields of the Solve dialog and of the preference page. An empty field shows in grey what it stands for. */
final class ChoicesForm {
    private static final int FIELD_WIDTH = 90;
    private static final int NOTE_WIDTH = 400;
    private static final String DEFAULT_SECONDS =
            Long.toString(Settings.defaults().time().orElseThrow().toSeconds());

    private final ScrolledComposite control;
    private final Composite groups;

    private final Runnable changed;
    private final Combo algorithm;
    private final Map<String, Text> fields = new HashMap<>();
    private final Map<String, Button> switches = new HashMap<>();
    private final Map<Parameter, List<Control>> rows = new EnumMap<>(Parameter.class);
    private boolean filling;

    /** Creates the form, which calls back after each change. */
    ChoicesForm(Composite parent, int margin, Runnable changed) {
        this.changed = changed;
        control = new ScrolledComposite(parent, SWT.V_SCROLL);
        control.setExpandHorizontal(true);
        control.setExpandVertical(true);
        control.setShowFocusedControl(true);
        groups = new Composite(control, SWT.NONE);
        control.setContent(groups);
        GridLayoutFactory.fillDefaults().margins(margin, margin).spacing(0, 10).applyTo(groups);
        Composite general = group("Search");
        WidgetFactory.label(SWT.NONE).text("&Algorithm:").create(general);
        algorithm = new Combo(general, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(algorithm);
        for (Algorithm each : Algorithm.values()) {
            algorithm.add(each.id() + ": " + describe(each));
        }
        algorithm.addListener(SWT.Selection, event -> update());
        addField(general, Choices.SECONDS, "&Time:", "", "Seconds. The search ends sooner at penalty 0");
        addField(general, Choices.ITERATIONS, "&Iterations:", "no limit", "Without a time, these alone end the search");
        addField(general, Choices.SEED, "S&eed:", "random", "The same seed and iterations give the same timetable");
        addField(general, Choices.THREADS, "T&hreads:", "all cores", "Fewer leave the computer free for other work");

        Composite paper = group("Parameters of the algorithm");
        for (Parameter parameter : Parameter.values()) {
            String label = Choices.sentence(parameter.id().replace('-', ' ')) + ":";
            String note = Choices.sentence(parameter.meaning().replaceAll("^1 if |, 0 if .*", ""));
            boolean isSwitch = parameter.minimum() == 0 && parameter.maximum() == 1;
            rows.put(
                    parameter,
                    isSwitch
                            ? addSwitch(paper, parameter.id(), label, note)
                            : addField(paper, parameter.id(), label, "", note));
        }
    }

    private static String describe(Algorithm algorithm) {
        return switch (algorithm) {
            case TUNED -> "M-MBO with annealing birds (recommended)";
            case MMBO -> "Modified Migrating Birds Optimization, as published";
            case MBO -> "basic Migrating Birds Optimization, as published";
        };
    }

    private Composite group(String title) {
        Group group = new Group(groups, SWT.NONE);
        group.setText(title);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(8, 6)
                .spacing(10, 4)
                .applyTo(group);
        return group;
    }

    private List<Control> addField(Composite parent, String key, String label, String whenEmpty, String note) {
        Control name = addLabel(parent, label);
        Text field = WidgetFactory.text(SWT.BORDER)
                .message(whenEmpty)
                .layoutData(GridDataFactory.swtDefaults()
                        .hint(FIELD_WIDTH, SWT.DEFAULT)
                        .create())
                .onModify(event -> update())
                .create(parent);
        fields.put(key, field);
        return List.of(name, field, addNote(parent, note));
    }

    private List<Control> addSwitch(Composite parent, String key, String label, String note) {
        Control name = addLabel(parent, label);
        Button box = WidgetFactory.button(SWT.CHECK)
                .text("yes")
                .layoutData(GridDataFactory.swtDefaults().create())
                .onSelect(event -> update())
                .create(parent);
        switches.put(key, box);
        return List.of(name, box, addNote(parent, note));
    }

    private static Control addLabel(Composite parent, String text) {
        return WidgetFactory.label(SWT.NONE)
                .text(text)
                .layoutData(GridDataFactory.swtDefaults()
                        .hint(FIELD_WIDTH + 20, SWT.DEFAULT)
                        .create())
                .create(parent);
    }

    private static Control addNote(Composite parent, String text) {
        return WidgetFactory.label(SWT.WRAP)
                .text(text)
                .layoutData(GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .hint(NOTE_WIDTH, SWT.DEFAULT)
                        .create())
                .create(parent);
    }

    Control control() {
        return control;
    }

    void fill(Choices choices) {
        filling = true;
        algorithm.select(choices.algorithm().ordinal());
        fields.forEach((key, field) -> field.setText(choices.get(key).orElse("")));
        switches.forEach((key, box) ->
                box.setSelection(choices.get(key).filter("1"::equals).isPresent()));
        filling = false;
        update();
    }

    Choices choices() {
        Map<String, String> values = new HashMap<>();
        Algorithm chosen = Algorithm.values()[algorithm.getSelectionIndex()];
        values.put(Choices.ALGORITHM, chosen == Algorithm.TUNED ? "" : chosen.id());
        fields.forEach((key, field) -> values.put(key, field.getText()));
        switches.forEach((key, box) -> values.put(key, box.getSelection() ? "1" : ""));
        return new Choices(values);
    }

    /** Shows the parameters that the chosen algorithm has, and what the empty fields now stand for. */
    private void update() {
        if (filling) {
            return;
        }
        Choices choices = choices();
        fields.get(Choices.SECONDS)
                .setMessage(choices.get(Choices.ITERATIONS).isPresent() ? "no limit" : DEFAULT_SECONDS);
        rows.forEach((parameter, row) -> row.forEach(part -> {
            Controls.include(part, parameter.appliesTo(choices.algorithm()));
            if (part instanceof Text field) {
                boolean chosenForYou = parameter == Parameter.BIRDS && choices.algorithm() == Algorithm.TUNED;
                field.setMessage(chosenForYou ? "automatic" : Integer.toString(parameter.defaultValue()));
            }
        }));
        groups.layout(true, true);
        control.setMinHeight(groups.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        changed.run();
    }
}
