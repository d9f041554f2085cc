package org.uctp.dsl.ui.view;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.uctp.dsl.ui.exporting.ExportWizard;
import org.uctp.dsl.ui.runs.Adjusting;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.runs.Saving;
import org.uctp.dsl.ui.solving.SolveCommand;
import org.uctp.dsl.ui.style.Words;

/** The view's tool bar, and its part in the Edit menu. */
final class ViewActions {
    private final Board board;
    private final IAction solve = command("Solve", "solve", SolveCommand.SOLVE);
    private final IAction solveWith = command("Solve…", "solve-with", SolveCommand.SOLVE_WITH);
    private final IAction resolve = command("Re-solve", "resolve", SolveCommand.RESOLVE);
    private final IAction stop = command("Stop and Keep the Best", "stop", SolveCommand.STOP);
    private final IAction undo =
            action("Undo", shared(ISharedImages.IMG_TOOL_UNDO), history -> new Adjusting(history).undo());
    private final IAction redo =
            action("Redo", shared(ISharedImages.IMG_TOOL_REDO), history -> new Adjusting(history).redo());
    private final IAction save = action("Save Timetable", shared(ISharedImages.IMG_ETOOL_SAVE_EDIT), Saving::save);
    private final IAction export =
            action("Export or Print…", icon("export"), history -> ExportWizard.open(StructuredSelection.EMPTY));
    private final IAction details;

    ViewActions(IActionBars bars, Board board) {
        this.board = board;
        details = action("Show Details", icon("details"), history -> board.setDetails(!board.showsDetails()));
        details.setChecked(true);
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), action("Find…", null, history -> board.find()));
        bars.setGlobalActionHandler(ActionFactory.PRINT.getId(), export);
        IToolBarManager tools = bars.getToolBarManager();
        tools.add(solve);
        tools.add(solveWith);
        tools.add(resolve);
        tools.add(stop);
        tools.add(new Separator());
        tools.add(undo);
        tools.add(redo);
        tools.add(save);
        tools.add(export);
        tools.add(new Separator());
        tools.add(details);
    }

    /** Enables what can be done now. */
    void update() {
        Optional<History> history = Runs.active();
        Optional<History> idle = history.filter(found -> found.solving().isEmpty());
        solve.setEnabled(idle.isPresent());
        solveWith.setEnabled(idle.isPresent());
        resolve.setEnabled(idle.flatMap(History::shown).isPresent());
        stop.setEnabled(history.flatMap(History::solving).isPresent());
        offer(undo, "Undo", idle.flatMap(found -> new Adjusting(found).undoLabel()));
        offer(redo, "Redo", idle.flatMap(found -> new Adjusting(found).redoLabel()));
        save.setEnabled(idle.filter(History::isDirty).isPresent());
        export.setEnabled(idle.flatMap(History::shown).isPresent());
        details.setEnabled(history.flatMap(Page.Content::of).isPresent());
        details.setChecked(details.isEnabled() && board.showsDetails());
    }

    private static void offer(IAction action, String verb, Optional<String> step) {
        action.setEnabled(step.isPresent());
        action.setText(verb + step.map(label -> " " + Words.literal(label)).orElse(""));
    }

    private static IAction command(String text, String icon, SolveCommand command) {
        IAction action = action(text, icon(icon), history -> command.run());
        action.setActionDefinitionId(command.id());
        return action;
    }

    private static IAction action(String text, ImageDescriptor image, Consumer<History> work) {
        return new Action(text, image) {
            @Override
            public void run() {
                Runs.active().ifPresent(work);
            }
        };
    }

    private static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(ViewActions.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    private static ImageDescriptor shared(String name) {
        return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(name);
    }
}
