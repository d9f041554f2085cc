package org.uctp.solver.tim;

/** Says what a format cannot hold. */
public final class LossException extends Exception {
    private static final long serialVersionUID = 1L;

    LossException(String message) {
        super(message);
    }
}
