package org.uctp.exchange.in.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Finding.Severity;
import org.uctp.dsl.files.BadFileException;

/** Collects messages, but no more of them than someone would read. */
public final class Messages {
    private static final int MOST = 100;

    private final List<Message> kept = new ArrayList<>();
    private int errors;
    private int warnings;
    private Optional<BadCell> excess = Optional.empty();
    private String lastSource = "";

    public void add(Message message) {
        int count = message.severity() == Severity.ERROR ? ++errors : ++warnings;
        if (count <= MOST) {
            kept.add(message);
        }
        lastSource = message.source();
    }

    public void add(BadCell fault) {
        add(fault.message());
        if (fault.isBeyondLimit() && excess.isEmpty()) {
            excess = Optional.of(fault);
        }
    }

    /** For a table whose file could not be read. */
    public void add(Table table, BadFileException fault) {
        add(new Message(Severity.ERROR, table.name(), fault.line(), fault.column(), fault.fault()));
    }

    public void error(String source, String text) {
        add(new Message(Severity.ERROR, source, 0, 0, text));
    }

    public void warn(String source, String text) {
        add(new Message(Severity.WARNING, source, 0, 0, text));
    }

    public void warn(Cell cell, String text) {
        add(new Message(Severity.WARNING, cell.source(), cell.row(), cell.column(), text));
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** Whether it is of no use to read on. */
    public boolean hasEnded() {
        return errors >= MOST || excess.isPresent();
    }

    /** The first cell that brought a count beyond its limit. */
    public Optional<BadCell> excess() {
        return excess;
    }

    public List<Message> list() {
        List<Message> all = new ArrayList<>(kept);
        if (warnings > MOST) {
            all.add(new Message(
                    Severity.WARNING, lastSource, 0, 0, "only " + MOST + " of " + warnings + " warnings are listed"));
        }
        if (errors >= MOST) {
            all.add(new Message(
                    Severity.ERROR, lastSource, 0, 0, "reading stopped after " + MOST + " errors; mend those first"));
        }
        return List.copyOf(all);
    }
}
