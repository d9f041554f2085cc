package org.uctp.dsl.document;

/** Counts something that a problem may have only so many of, and reports the declaration that goes beyond that. */
final class Quota {
    private final Size size;
    private final Findings findings;
    private long count;

    Quota(Size size, Findings findings) {
        this.size = size;
        this.findings = findings;
    }

    void take(int more, Span where) {
        boolean wasExceeded = isExceeded();
        count += more;
        if (isExceeded() && !wasExceeded) {
            findings.error(Codes.BEYOND_LIMIT, where, size.refusal(count));
        }
    }

    boolean isExceeded() {
        return count > size.most();
    }
}
