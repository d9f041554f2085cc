package org.uctp.dsl.ui.exporting;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.uctp.exchange.out.ExportFormat;
import org.uctp.exchange.out.Owner;

/** The file to export to. Its name follows the format and the owner, until the user gives it another. */
final class TargetField {
    private static final int LONGEST_OWNER = 40;

    private final Text text;
    private Path folder = Path.of(System.getProperty("user.home"));
    private String suggestedName = "";

    TargetField(Composite parent, Runnable changed) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        new Label(row, SWT.NONE).setText("&To file:");
        text = new Text(row, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        WidgetFactory.button(SWT.PUSH)
                .text("B&rowse…")
                .onSelect(event -> browse())
                .create(row);
    }

    /** The file; a name alone stands for one beside the problem. Empty if the field names none. */
    Optional<Path> path() {
        try {
            return Optional.of(text.getText().strip())
                    .filter(typed -> !typed.isEmpty())
                    .map(folder::resolve)
                    .filter(path -> path.getFileName() != null);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    void suggest(Path problem, ExportFormat format, Optional<Owner> owner) {
        folder = problem.getParent();
        String earlier = suggestedName;
        suggestedName = stem(problem) + "-" + owner.map(TargetField::inFileName).orElse("timetable");
        String name = path().map(TargetField::stem)
                .filter(typed -> !typed.equals(earlier))
                .orElse(suggestedName);
        show(path().map(Path::getParent)
                .orElse(folder)
                .resolve(name + "." + format.extension())
                .toString());
    }

    private void show(String path) {
        text.setText(path);
        text.setSelection(path.length());
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.\\p{Alpha}*$", "");
    }

    private static String inFileName(Owner owner) {
        return (owner.kind().word() + " " + owner.name())
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
                .replaceFirst("(.{" + LONGEST_OWNER + "}).+", "$1");
    }

    private void browse() {
        FileDialog dialog = new FileDialog(text.getShell(), SWT.SAVE);
        dialog.setText("Export To");
        path().ifPresent(path -> {
            dialog.setFilterPath(path.getParent().toString());
            dialog.setFileName(path.getFileName().toString());
        });
        Optional.ofNullable(dialog.open()).ifPresent(this::show);
    }
}
