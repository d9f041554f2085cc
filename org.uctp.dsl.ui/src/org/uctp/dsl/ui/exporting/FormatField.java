package org.uctp.dsl.ui.exporting;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Words;
import org.uctp.exchange.out.Export;
import org.uctp.exchange.out.ExportFormat;
import org.uctp.solver.model.Week;

/** The format to export in and, for a calendar that cannot tell, the weekday of the first day. */
final class FormatField {
    private static final List<ExportFormat> OFFERED =
            List.of(ExportFormat.HTML, ExportFormat.XLSX, ExportFormat.CSV, ExportFormat.ICS);

    private final Map<ExportFormat, Button> buttons = new EnumMap<>(ExportFormat.class);
    private final Combo firstWeekday;
    private ExportFormat format;

    FormatField(Composite parent, Runnable changed) {
        for (ExportFormat each : OFFERED) {
            Button button = new Button(parent, SWT.RADIO);
            button.setText(each.description() + " (." + each.extension() + ")");
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    select(each);
                    changed.run();
                }
            });
            buttons.put(each, button);
        }
        firstWeekday = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().indent(24, 0).applyTo(firstWeekday);
        Controls.name(firstWeekday, () -> "The weekday of the first day");
        firstWeekday.addListener(SWT.Selection, event -> changed.run());
        select(ExportFormat.HTML);
    }

    ExportFormat format() {
        return format;
    }

    Optional<DayOfWeek> firstWeekday() {
        return firstWeekday.getItemCount() == 0
                ? Optional.empty()
                : Optional.of(DayOfWeek.values()[firstWeekday.getSelectionIndex()]);
    }

    void offerWeekdays(Week week) {
        if (Export.needsFirstWeekday(week)) {
            for (DayOfWeek day : DayOfWeek.values()) {
                firstWeekday.add(Words.oneLine(week.days().get(0)) + " is "
                        + day.getDisplayName(TextStyle.FULL, Locale.ENGLISH));
            }
            firstWeekday.select(0);
            firstWeekday.requestLayout();
            select(format);
        }
    }

    /** A typed extension chooses its format. */
    void follow(Path target) {
        ExportFormat.of(target).filter(OFFERED::contains).ifPresent(this::select);
    }

    private void select(ExportFormat chosen) {
        format = chosen;
        buttons.forEach((each, button) -> button.setSelection(each == chosen));
        firstWeekday.setVisible(chosen == ExportFormat.ICS && firstWeekday.getItemCount() > 0);
    }
}
