package org.uctp.dsl.ui.creating;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.uctp.dsl.ui.style.Words;

/** Asks for a {@code .tim} file, and for the place of the problem file to be made from it. */
final class TimImportPage extends NewProblemPage {
    private final Optional<Path> suggested;
    private Text source;
    private Label fault;

    TimImportPage(IStructuredSelection selection, Optional<Path> suggested) {
        super(
                "Import a .tim File",
                "Turn a Socha or ITC benchmark file into text that you can read and edit.",
                selection);
        this.suggested = suggested;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Composite page = (Composite) getControl();
        Composite row = new Composite(page, SWT.NONE);
        row.moveAbove(null);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(0, 5).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        new Label(row, SWT.NONE).setText("Fr&om file:");
        source = new Text(row, SWT.BORDER);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(source);
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("B&rowse…");
        setButtonLayoutData(browse);
        browse.addListener(SWT.Selection, event -> browse());
        fault = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults().span(3, 1).hint(200, SWT.DEFAULT).applyTo(fault);
        source.addListener(SWT.Modify, event -> {
            showFault("");
            setFileName(file().getName().replaceFirst("(?i)\\.tim$", "") + ".uctp");
            setPageComplete(validatePage());
        });
        suggested.ifPresent(path -> source.setText(path.toString()));
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && suggested.isEmpty()) {
            source.setFocus();
        }
    }

    /** Says why the file cannot be imported: below its name, since the page's header holds only two lines. */
    void refuse(String reason) {
        setErrorMessage("This file cannot be imported, so nothing was written.");
        showFault(reason.replace(file().getPath(), file().getName()));
    }

    private void showFault(String text) {
        fault.setText(Words.literal(text));
        fault.requestLayout();
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setFilterNames(new String[] {"Benchmark files (*.tim)", "All files"});
        dialog.setFilterExtensions(new String[] {"*.tim;*.TIM", "*"});
        Optional.ofNullable(dialog.open()).ifPresent(source::setText);
    }

    @Override
    protected boolean validatePage() {
        if (source == null || source.getText().isBlank()) {
            setErrorMessage(null);
            return false;
        }
        if (!file().isFile()) {
            setErrorMessage("There is no file " + file() + ".");
            return false;
        }
        return super.validatePage();
    }

    File file() {
        return new File(source.getText().strip());
    }
}
