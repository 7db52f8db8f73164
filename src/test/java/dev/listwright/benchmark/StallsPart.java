package dev.listwright.benchmark;

import static java.util.stream.Collectors.toMap;

import dev.listwright.Extremes;
import dev.listwright.Fixtures;
import dev.listwright.Oversized;
import dev.listwright.design.Design;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.text.Range;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.shell.MainWindow;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fxmisc.richtext.CodeArea;

/** The longest time for which the window takes no input, while the largest inputs are opened, edited and undone. */
final class StallsPart {
    static final long MOST_MILLIS = 200;
    private static final int NEARLY_5_MB = 5 * Oversized.MEGABYTE - 200;

    private StallsPart() {}

    static void run(Report report) throws Exception {
        Bench bench = new Bench();
        Display display = new Display();
        MainWindow window = bench.open(StarterTemplates.welcome());
        Workspace workspace = window.workspace();
        Runnable settle = () -> {
            display.pause(300);
            display.await("the window", 100, () -> Bench.onUiThread(window::isSettled));
            display.pause(700);
        };
        try (StallWatch watch = new StallWatch()) {
            for (Map.Entry<String, Supplier<Design>> input : inputs().entrySet()) {
                if (!input.getKey().matches(".*(" + System.getProperty("only", "") + ").*")) {
                    continue;
                }
                Design design = input.getValue().get();
                Map<String, Long> waits = new LinkedHashMap<>();
                Bench.onUiThread(() -> workspace.open(StarterTemplates.welcome()));
                settle.run();
                steps(window, design).forEach((name, step) -> {
                    watch.takeLongestMillis();
                    Bench.onUiThread(step);
                    settle.run();
                    waits.put(name, watch.takeLongestMillis());
                });
                long longest = Collections.max(waits.values());
                report.add(
                        "Longest wait: " + input.getKey(),
                        longest + " ms " + waits,
                        "≤ " + MOST_MILLIS + " ms",
                        longest <= MOST_MILLIS);
            }
            Bench.onUiThread(() -> workspace.open(StarterTemplates.welcome()));
            ConvertStallsPart.run(report, window, display, watch);
        }
        bench.closeWindows();
    }

    private static Map<String, Runnable> steps(MainWindow window, Design design) {
        Workspace workspace = window.workspace();
        Slot slot = design.formatters().keySet().iterator().next();
        Supplier<CodeArea> area =
                () -> window.editor().activeEditor().orElseThrow().area();
        Map<String, Runnable> steps = new LinkedHashMap<>();
        steps.put("open", () -> workspace.open(design));
        steps.put("type", () -> area.get().insertText(1, " "));
        steps.put("select", () -> workspace.select(new Selection(slot, 0, Selection.Origin.OUTLINE)));
        steps.put("design", () -> workspace.designingProperty().set(true));
        steps.put("interact", () -> workspace.designingProperty().set(false));
        steps.put("go to the end", () -> {
            int end = workspace.design().textOf(slot).length();
            workspace.reveal(slot, new Range(end - 2, end));
        });
        steps.put("replace", () -> workspace.editText("Paste", slot, Oversized.showing("ok")));
        steps.put("undo", workspace::undo);
        return steps;
    }

    private static Map<String, Supplier<Design>> inputs() {
        Map<String, Supplier<Design>> inputs = new LinkedHashMap<>();
        inputs.put("the example", StarterTemplates::welcome);
        inputs.put(
                "5 MB of elements on one line",
                () -> over(Extremes.MANY_ELEMENTS.formatter(72_000).text()));
        inputs.put("5 MB in one string", () -> over(Oversized.showing("word ".repeat(NEARLY_5_MB / 5))));
        inputs.put(
                "5 MB in one formula",
                () -> over(Extremes.LONG_SUM.formatter(170_000).text()));
        inputs.put(
                "5 MB on 200,000 lines",
                () -> over(JsonPrinter.reformat(
                        Extremes.MANY_ELEMENTS.formatter(50_000).text())));
        inputs.put("5 MB in lines of 100 KB", () -> over(children(50, Oversized.showing("word ".repeat(20_000)))));
        inputs.put(
                "19,000 styled elements",
                () -> over(
                        JsonPrinter.reformat(
                                children(
                                        19_000,
                                        Fixtures.json(
                                                "{`elmType`: `div`, `style`: {`padding`: `2px 6px`, `color`: `#345`}, `txtContent`: `Cell`}")))));
        inputs.put("100,000 elements from loops", () -> over(Oversized.looping(300, Oversized.loop(300, ""))));
        inputs.put(
                "60,000 problems",
                () -> over(JsonPrinter.reformat(
                        Extremes.MANY_FAULTS.formatter(20_000).text())));
        inputs.put(
                "elements nested 200 deep",
                () -> over(Extremes.DEEP_ELEMENTS.formatter(0).text()));
        inputs.put(
                "a formula nested 2,500 deep",
                () -> over(Extremes.DEEP_ELSE.formatter(0).text()));
        inputs.put("100,000 rows", () -> table(100_000, 10));
        inputs.put("2,000 columns", () -> table(100, 2_000));
        return inputs;
    }

    private static String children(int count, String child) {
        return Fixtures.json("{`elmType`: `div`, `children`: [\n")
                + String.join(",\n", Collections.nCopies(count, child)) + "]}";
    }

    private static Design over(String formatter) {
        return Design.of(Fixtures.listFile(Extremes.LIST)).withFormatter(Slot.ofColumn("Title"), formatter);
    }

    private static Design table(int rows, int columns) {
        Design design = over(Oversized.showing("@currentField"));
        MockList list = design.list();
        for (int index = list.columns().size(); index < columns; index++) {
            list = list.addColumn(Column.of("Extra" + index, ColumnType.TEXT));
        }
        Map<String, CellValue> cells = list.columns().stream()
                .filter(column -> column.type() == ColumnType.TEXT)
                .collect(toMap(Column::name, column -> CellValue.text("Some text")));
        return design.withList(list.withRows(IntStream.rangeClosed(1, rows)
                .mapToObj(id -> new Row(id, cells))
                .toList()));
    }
}
