package org.uctp.solver.model;

/** The rules that a timetable must keep. */
public enum HardRule {
    /** No meeting spans a break or two days. */
    UNBROKEN("too long"),
    /** No meeting is at a time that its course, a lecturer, a group or its room rules out. */
    AVAILABLE("unavailable"),
    /** A pinned meeting is where its pin says. */
    PINNED("pinned"),
    /** Nobody is in two places at once, and the meetings of one course never overlap. */
    NO_CLASH("clash"),
    /** A course starts after those that it must follow. */
    IN_ORDER("order"),
    /** A course's meetings are on different days, where it asks for that. */
    DIFFERENT_DAYS("same day"),
    /** A meeting's room seats everyone, has the features needed and is allowed; an online meeting has none. */
    ROOM_FITS("no room"),
    /** A room holds one meeting at a time. */
    ROOM_FREE("room taken");

    private final String label;

    HardRule(String label) {
        this.label = label;
    }

    /** A word or two that say what is wrong when the rule is broken. */
    public String label() {
        return label;
    }
}
