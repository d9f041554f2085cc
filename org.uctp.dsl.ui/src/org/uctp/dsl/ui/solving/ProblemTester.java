package org.uctp.dsl.ui.solving;

import org.eclipse.core.expressions.PropertyTester;
import org.uctp.dsl.ui.workspace.ProblemSource;

/** Lets plugin.xml ask whether a selected element or an editor's input is a problem file. */
public final class ProblemTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return ProblemSource.of(receiver).isPresent();
    }
}
