package org.uctp.exchange.in.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Looks through a sheet's XML, a piece at a time, for tags like {@code <mergeCell ref="A2:A5"/>}. They come after the
 * rows, which cannot be read without them.
 */
final class MergeTags {
    private static final String NAME = "mergeCell";
    private static final int LONGEST_TAG = 200;
    private static final Pattern TAG = Pattern.compile(
            "<(?:\\w{1,20}:)?mergeCell\\s++ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})[\"'][^<>]*+>");

    private final List<Merge> merges = new ArrayList<>();

    /** A tag that the last piece ended in. */
    private String unfinished = "";

    void findIn(String piece) {
        String xml = unfinished + piece;
        if (xml.contains(NAME)) {
            for (Matcher tag = TAG.matcher(xml); tag.find(); ) {
                add(new Merge(
                        SheetRows.columnOf(tag.group(1)),
                        Integer.parseInt(tag.group(2)),
                        Integer.parseInt(tag.group(3))));
            }
        }
        int open = xml.lastIndexOf('<');
        boolean endsInTag = open >= 0 && xml.length() - open < LONGEST_TAG && xml.indexOf('>', open) < 0;
        unfinished = endsInTag ? xml.substring(open) : "";
    }

    /** Those over several rows, from the top. */
    List<Merge> merges() {
        return merges.stream().sorted(Comparator.comparingInt(Merge::firstRow)).toList();
    }

    private void add(Merge merge) {
        if (merge.lastRow() > merge.firstRow()) {
            merges.add(merge);
        }
    }
}
