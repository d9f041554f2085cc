package org.uctp.cli.terminal;

/** The exit codes, which mean the same for every command. */
public final class Exit {
    /** The file is sound; the timetable is complete and breaks no hard rule. */
    public static final int SOUND = 0;
    /** Well-formed, but impossible, incomplete or breaking a hard rule. */
    public static final int UNSOUND = 1;
    /** Bad input or usage. Nothing is written. */
    public static final int REFUSED = 2;

    private Exit() {}

    public static int of(boolean sound) {
        return sound ? SOUND : UNSOUND;
    }
}
