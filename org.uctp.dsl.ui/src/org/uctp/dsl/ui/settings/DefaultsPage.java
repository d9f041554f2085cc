package org.uctp.dsl.ui.settings;

import java.util.Optional;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The preference page with the settings of problems that have none of their own. */
public final class DefaultsPage extends PreferencePage implements IWorkbenchPreferencePage {
    private ChoicesForm form;

    @Override
    public void init(IWorkbench workbench) {
        setDescription("Solve uses these settings, unless Solve… has given a file its own. Any field may stay empty.");
    }

    @Override
    protected Control createContents(Composite parent) {
        form = new ChoicesForm(parent, 0, () -> {
            Optional<String> fault = form.choices().fault();
            setErrorMessage(fault.orElse(null));
            setValid(fault.isEmpty());
        });
        form.fill(StoredChoices.defaults());
        return form.control();
    }

    @Override
    protected void performDefaults() {
        form.fill(Choices.NONE);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        StoredChoices.setDefaults(form.choices());
        return true;
    }
}
