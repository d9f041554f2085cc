package org.uctp.dsl.document;

/** Counts something that a problem may have only so many of, and reports the declaration that goes beyond that. */
final class Quota {
    private final int most;
    private final String things;
    private final Findings findings;
    private long count;

    Quota(int most, String things, Findings findings) {
        this.most = most;
        this.things = things;
        this.findings = findings;
    }

    void take(int more, Span where) {
        boolean wasExceeded = isExceeded();
        count += more;
        if (isExceeded() && !wasExceeded) {
            findings.error(
                    Codes.BEYOND_LIMIT,
                    where,
                    "a problem can have " + Values.grouped(most) + " " + things + " at most, and this makes "
                            + Values.grouped(count) + "; split it into several files");
        }
    }

    boolean isExceeded() {
        return count > most;
    }
}
