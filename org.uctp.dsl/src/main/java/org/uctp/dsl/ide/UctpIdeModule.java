package org.uctp.dsl.ide;

/**
 * Use this class to register ide components.
 */
public class UctpIdeModule extends AbstractUctpIdeModule {}
