package org.uctp.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.uctp.dsl.UctpRuntimeModule;
import org.uctp.dsl.UctpStandaloneSetup;

/**
 * Initialization support for running Xtext languages as language servers.
 */
public class UctpIdeSetup extends UctpStandaloneSetup {

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new UctpRuntimeModule(), new UctpIdeModule()));
    }
}
