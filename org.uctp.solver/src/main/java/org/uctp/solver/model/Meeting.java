package org.uctp.solver.model;

/**
 * One of a course's weekly meetings: the thing that a timetable places.
 *
 * @param index its position in {@link Problem#meetings()}
 * @param course its course
 * @param number which of the course's meetings it is, from 1
 * @param length how many periods it lasts
 */
public record Meeting(int index, Course course, int number, int length) {
    /** The meeting as messages name it: {@code CS101}, or {@code CS101 meeting 2} if the course has several. */
    public String label() {
        return Names.quote(course.name()) + (course.lengths().size() > 1 ? " meeting " + number : "");
    }
}
