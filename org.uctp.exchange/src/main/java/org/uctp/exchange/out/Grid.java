package org.uctp.exchange.out;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One owner's week, laid out by days and periods. */
record Grid(Owner owner, List<Block> blocks, List<Entry> unplaced) {
    /** One cell, over some periods of a day. It holds one meeting, or all those that overlap one another. */
    record Block(int day, int firstPeriod, int lastPeriod, List<Entry> entries) {
        private static final String CLASH_COLOUR = "FFD6D6";
        private static final List<String> COLOURS =
                List.of("DCEBFA", "DFF2DF", "FFF2CC", "EBE2F7", "D7F1EF", "FCE9D4", "E3E6EE", "EAF0CC");

        /** A pale colour as six hexadecimal digits. A course keeps its own in every grid. */
        String colour() {
            int hash = entries.get(0).course().name().hashCode();
            return isClash() ? CLASH_COLOUR : COLOURS.get(Math.floorMod(hash, COLOURS.size()));
        }

        int periods() {
            return lastPeriod - firstPeriod + 1;
        }

        boolean isClash() {
            return entries.size() > 1;
        }
    }

    static Grid of(Owner owner, List<Entry> entries) {
        List<Entry> placed = entries.stream()
                .filter(Entry::isPlaced)
                .sorted(Comparator.comparingInt(Entry::slot))
                .toList();
        List<Block> blocks = new ArrayList<>();
        int next = 0;
        while (next < placed.size()) {
            Block block = blockFrom(placed.subList(next, placed.size()));
            blocks.add(block);
            next += block.entries().size();
        }
        return new Grid(
                owner,
                blocks,
                entries.stream().filter(entry -> !entry.isPlaced()).toList());
    }

    private static Block blockFrom(List<Entry> entries) {
        Entry first = entries.get(0);
        int lastPeriod = first.lastPeriod();
        int size = 0;
        for (Entry entry : entries) {
            if (entry.day() != first.day() || entry.firstPeriod() > lastPeriod) {
                break;
            }
            lastPeriod = Math.max(lastPeriod, entry.lastPeriod());
            size++;
        }
        return new Block(first.day(), first.firstPeriod(), lastPeriod, entries.subList(0, size));
    }

    Optional<Block> at(int day, int period) {
        return blocks.stream()
                .filter(block -> block.day() == day && block.firstPeriod() <= period && period <= block.lastPeriod())
                .findFirst();
    }

    /** What is said of a meeting below its course and title. It leaves out what the grid's heading and rows tell. */
    List<String> details(Block block, Entry entry) {
        List<String> details = new ArrayList<>();
        if (block.isClash() || block.periods() > 1) {
            details.add(entry.hours());
        }
        if (owner.kind() != Owner.Kind.ROOM) {
            details.add(entry.where());
        }
        entry.lecturers().stream()
                .filter(name -> !owner.equals(new Owner(Owner.Kind.LECTURER, name)))
                .forEach(details::add);
        return details;
    }
}
