package org.uctp.dsl;

/**
 * Initialization support for running Xtext languages without Equinox extension registry.
 */
public class UctpStandaloneSetup extends UctpStandaloneSetupGenerated {

    public static void doSetup() {
        new UctpStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
