package org.uctp.dsl;

/** Sets the language up without Eclipse's extension registry. */
public class UctpStandaloneSetup extends UctpStandaloneSetupGenerated {}
