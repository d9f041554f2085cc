package org.uctp.exchange.in.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.uctp.dsl.files.BadFileException;

/** A CSV file, or a sheet of a workbook. Only its first rows stay in memory. Empty rows are never shown. */
public interface Sheet {
    /** How many rows a head has at most. */
    int HEAD_ROWS = 40;

    /** As in Excel. */
    int MOST_COLUMNS = 16_384;

    /** As messages name it: {@code rooms.csv} or {@code faculty.xlsx[Rooms]}. */
    String name();

    /** What its author called it: the file's name without folder or extension, or the sheet's. */
    String title();

    /** Its first rows. */
    List<Row> head();

    /** Otherwise separators tell its columns apart, and a stray one shifts the rest of its row. */
    boolean isInWorkbook();

    boolean isHidden();

    /** The last row that a cell of this row is merged down to; the row itself if there is none. */
    int lastRowMergedWith(int row);

    /** What had to be assumed to read it, if that may be wrong. */
    Optional<String> doubt();

    /** Reads the file again, and shows the visitor each row for as long as that returns true. */
    default void read(Predicate<Row> visitor) throws BadFileException {
        read(Skim.NONE, visitor);
    }

    /** As {@link #read(Predicate)}, but without the rows that are skimmed. */
    void read(Skim skim, Predicate<Row> visitor) throws BadFileException;
}
