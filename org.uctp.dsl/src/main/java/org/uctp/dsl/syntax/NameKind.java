package org.uctp.dsl.syntax;

import java.util.Locale;

/** What a name stands for. Each kind has its own names. */
public enum NameKind {
    FEATURE,
    ROOM,
    COURSE,
    STUDENT,
    GROUP,
    LECTURER,
    DAY,
    RULE,
    ZONE;

    /** The kind as messages name it. */
    public String word() {
        return this == ZONE ? "time zone" : name().toLowerCase(Locale.ROOT);
    }
}
