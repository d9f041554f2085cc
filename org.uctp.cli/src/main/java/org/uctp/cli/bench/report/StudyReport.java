package org.uctp.cli.bench.report;

import com.google.common.io.Resources;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uctp.cli.bench.Invocation;
import org.uctp.cli.bench.Outcome;
import org.uctp.cli.bench.Study;
import org.uctp.cli.report.Budget;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.solver.Settings;
import org.uctp.solver.model.Names;

/** Presents a study's outcomes: as a page that needs no other file, as figures of their own, and on the terminal. */
public final class StudyReport {
    private final Study study;
    private final int finished;
    private final List<InstanceResults> instances;
    private final Published published;
    private final List<Invocation> invocations;

    public StudyReport(Study study, List<Outcome> outcomes, Published published, List<Invocation> invocations) {
        this.study = study;
        this.finished = outcomes.size();
        this.instances = study.instances().stream()
                .map(instance -> InstanceResults.of(instance.name(), study.algorithmIds(), outcomes))
                .toList();
        this.published = published;
        this.invocations = invocations;
    }

    public void printTable(PrintWriter out) {
        ResultTables.penalties(instances, Published.NONE).print(out);
    }

    /** Writes the page and the figures into the folder, and returns the page's file. */
    public Path writeTo(Path folder) throws IOException, BadFileException {
        Settings shared = study.algorithms().get(0);
        Path figures = Files.createDirectories(folder.resolve("figures"));
        Map<String, Object> page = contents(shared);
        page.put(
                "convergence",
                writeFigure(
                        figures,
                        "convergence",
                        "Convergence",
                        new ConvergencePanel(shared.time().isEmpty())));
        page.put("boxes", writeFigure(figures, "box-plots", "Final penalties", new BoxPanel()));
        Path file = folder.resolve("report.html");
        TextFiles.write(
                file,
                Mustache.compiler()
                        .withLoader(name -> new StringReader(template(name)))
                        .compile(template("report"))
                        .execute(page));
        return file;
    }

    private Map<String, Object> contents(Settings shared) {
        int planned = study.runs().size();
        Table onEach = ResultTables.onEach(RankTests.onEach(instances));
        Table overall = ResultTables.overall(RankTests.overall(study.algorithmIds(), instances));
        Map<String, Object> page = new HashMap<>();
        page.put("title", Names.join(study.algorithmIds()) + " on " + Names.count(instances.size(), "instance"));
        page.put("runs", Names.count(study.repeats(), "run"));
        page.put("budget", Budget.describe(shared));
        page.put("seed", study.seed());
        page.put("unfinished", finished < planned ? List.of(finished + " of " + planned) : List.of());
        page.put("penalties", ResultTables.penalties(instances, published));
        page.put("published", published.covers(study));
        page.put("onEach", onEach.rows().isEmpty() ? List.of() : List.of(onEach));
        page.put("overall", overall.rows().isEmpty() ? List.of() : List.of(overall));
        page.put(
                "algorithms",
                study.algorithms().stream()
                        .map(settings ->
                                Map.of("name", settings.algorithm().id(), "options", Study.parameters(settings)))
                        .toList());
        page.put("invocations", invocations);
        return page;
    }

    /** Writes the figure of all instances, which it returns, and one of each instance alone. */
    private String writeFigure(Path folder, String name, String title, Figure.Panel panel) throws BadFileException {
        for (InstanceResults instance : instances) {
            TextFiles.write(
                    folder.resolve(name + "-" + instance.name() + ".svg"),
                    Figure.draw(title + " on " + instance.name(), List.of(instance), panel));
        }
        String whole = Figure.draw(title, instances, panel);
        TextFiles.write(folder.resolve(name + ".svg"), whole);
        return whole;
    }

    private static String template(String name) throws IOException {
        return Resources.toString(Resources.getResource(StudyReport.class, name + ".mustache"), StandardCharsets.UTF_8);
    }
}
