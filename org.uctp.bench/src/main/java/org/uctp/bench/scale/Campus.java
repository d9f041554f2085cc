package org.uctp.bench.scale;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Week;

/** A hundred rooms, in which meetings are planted. Sets of slots are the bits of a {@code long}. */
final class Campus {
    static final Week WEEK = Week.of(Week.STANDARD.days(), 10);
    static final String BENCHES = "benches";

    /** The kinds of room: how many there are, and the range of their seats. */
    enum Use {
        HALL(15, 240, 400),
        LAB(16, 30, 60),
        CLASSROOM(69, 30, 120);

        private final int count;
        private final int fewestSeats;
        private final int mostSeats;

        Use(int count, int fewestSeats, int mostSeats) {
            this.count = count;
            this.fewestSeats = fewestSeats;
            this.mostSeats = mostSeats;
        }
    }

    final List<Room> rooms = new ArrayList<>();

    private final Map<Use, List<Diary>> diaries = new EnumMap<>(Use.class);
    private final Random random;

    private static final class Diary {
        final Room room;
        long taken;

        Diary(Room room) {
            this.room = room;
        }
    }

    Campus(int number, Random random) {
        this.random = random;
        for (Use use : Use.values()) {
            diaries.put(use, new ArrayList<>());
            for (int i = 0; i < use.count; i++) {
                String name = "R" + number + "." + rooms.size();
                int seats = random.nextInt(use.fewestSeats / 10, use.mostSeats / 10 + 1) * 10;
                Room room = use == Use.LAB ? Room.of(name, seats, BENCHES) : Room.of(name, seats);
                rooms.add(room);
                diaries.get(use).add(new Diary(room));
            }
        }
    }

    static long day(int day) {
        return span(WEEK.slot(day, 0), WEEK.periods());
    }

    /** Gives each meeting of the course a room and a day of its own, outside the barred slots. */
    void plant(Offering course, long barred) {
        long closed = barred;
        for (int meeting = 0; meeting < course.kind.meetings; meeting++) {
            int start = emptiestStart(course.kind, closed);
            long span = span(start, course.kind.length);
            List<Diary> free = free(course.kind.use, span);
            Diary diary = free.get(random.nextInt(free.size()));
            diary.taken |= span;
            course.slots |= span;
            course.freeSeats = Math.min(course.freeSeats, diary.room.seats());
            course.placements.add(new Placement(start, Optional.of(diary.room)));
            closed |= day(WEEK.day(start));
        }
    }

    /** Starts are multiples of the length, and the week fills evenly, so that the last meetings still find a place. */
    private int emptiestStart(Offering.Kind kind, long closed) {
        List<Integer> emptiest = new ArrayList<>();
        int most = 1;
        for (int start = 0; start < WEEK.slots(); start++) {
            long span = span(start, kind.length);
            if (WEEK.period(start) % kind.length == 0 && WEEK.holds(start, kind.length) && (span & closed) == 0) {
                int free = free(kind.use, span).size();
                if (free > most) {
                    most = free;
                    emptiest.clear();
                }
                if (free == most) {
                    emptiest.add(start);
                }
            }
        }
        return emptiest.get(random.nextInt(emptiest.size()));
    }

    private List<Diary> free(Use use, long span) {
        return diaries.get(use).stream()
                .filter(diary -> (diary.taken & span) == 0)
                .toList();
    }

    private static long span(int start, int length) {
        return ((1L << length) - 1) << start;
    }
}
