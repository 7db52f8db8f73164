package dev.listwright.benchmark;

import dev.listwright.ui.convert.FromHtmlAction;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.shell.MainWindow;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Parent;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;

/** The longest time for which the From HTML window takes no input, while the largest mockups are pasted and edited. */
final class ConvertStallsPart {
    private ConvertStallsPart() {}

    static void run(Report report, MainWindow window, Display display, StallWatch watch) {
        Bench.onUiThread(() -> new FromHtmlAction(
                        window.workspace(), new Dialogs(Window.getWindows().get(0)))
                .open());
        Parent root = Bench.onUiThread(() -> Window.getWindows()
                .get(Window.getWindows().size() - 1)
                .getScene()
                .getRoot());
        Runnable settle = () -> {
            display.pause(500);
            display.await(
                    "the conversion",
                    100,
                    () -> Bench.onUiThread(() -> !root.lookup(".button:default").isDisabled()));
            display.pause(1_000);
        };
        settle.run();
        inputs().forEach((input, html) -> {
            if (!input.matches(".*(" + System.getProperty("only", "") + ").*")) {
                return;
            }
            Bench.onUiThread(() -> Controls.copyToClipboard(html));
            Map<String, Long> waits = new LinkedHashMap<>();
            steps(root).forEach((name, step) -> {
                watch.takeLongestMillis();
                Bench.onUiThread(step);
                settle.run();
                waits.put(name, watch.takeLongestMillis());
            });
            long longest = Collections.max(waits.values());
            report.add(
                    "Longest wait: " + input,
                    longest + " ms " + waits,
                    "≤ " + StallsPart.MOST_MILLIS + " ms",
                    longest <= StallsPart.MOST_MILLIS);
        });
    }

    private static Map<String, Runnable> steps(Parent root) {
        Supplier<CodeArea> area = () -> (CodeArea) root.lookup("#html-source");
        Supplier<TabPane> tabs = () -> (TabPane) root.lookup(".tab-pane");
        Map<String, Runnable> steps = new LinkedHashMap<>();
        steps.put("paste", () -> {
            tabs.get().getSelectionModel().selectFirst();
            area.get().selectAll();
            area.get().paste();
        });
        steps.put("type", () -> area.get().insertText(0, " "));
        steps.put("show the JSON", () -> tabs.get().getSelectionModel().selectLast());
        return steps;
    }

    private static Map<String, String> inputs() {
        String cell = "<div style='padding:2px 6px;color:#345'>Cell</div>";
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("a mockup of 20 elements", cell.repeat(20));
        inputs.put("a mockup of 19,000 elements", (cell + "\n").repeat(19_000));
        inputs.put("a mockup of 19,000 elements on one line", cell.repeat(19_000));
        inputs.put(
                "a mockup of 1,500 Bootstrap rows",
                "<link rel=stylesheet href=https://cdn.example/bootstrap@5/bootstrap.css><table class=table>"
                        + "<tr><td>Tea<td><span class='badge bg-success'>Done</span>\n".repeat(1_500));
        inputs.put("a mockup of 4 MB of text", "<p>" + "word ".repeat(800_000));
        return inputs;
    }
}
