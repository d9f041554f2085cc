package org.uctp.dsl.ui.solving;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.uctp.dsl.ui.workspace.Background;

/** The commands that start and stop a search, as plugin.xml declares them. */
public enum SolveCommand {
    /** Solves with the file's settings. */
    SOLVE("solve"),
    /** Asks for the settings, then solves. */
    SOLVE_WITH("solveWith"),
    /** Revises the current timetable, moving as little as possible. */
    RESOLVE("resolve"),
    /** Ends the search, and keeps its best. */
    STOP("stop");

    private final String id;

    SolveCommand(String name) {
        id = "org.uctp.dsl.ui." + name;
    }

    static SolveCommand withId(String id) {
        return Arrays.stream(values())
                .filter(command -> command.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The command's id. */
    public String id() {
        return id;
    }

    /** The keys that run it, as menus show them. */
    public Optional<String> keys() {
        return Optional.ofNullable(
                PlatformUI.getWorkbench().getService(IBindingService.class).getBestActiveBindingFormattedFor(id));
    }

    /** Runs it, as its menu item would. */
    public void run() {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            Background.log(e);
        }
    }
}
