package dev.listwright.benchmark;

import dev.listwright.design.Design;
import dev.listwright.formatter.Formatter;
import dev.listwright.render.page.Page;
import dev.listwright.text.InputException;
import dev.listwright.text.TextEdit;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.model.Snapshot;
import dev.listwright.ui.page.PageView;
import dev.listwright.ui.shell.MainWindow;
import java.awt.AWTException;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.web.WebView;
import netscape.javascript.JSObject;
import org.fxmisc.richtext.CodeArea;

/** Times a key in the editor until the preview shows it. */
final class PreviewPart {
    private static final int MANY_ROWS = 5_000;
    private static final List<String> HEAVY = List.of("color-picker.json", "heat-map.json");

    private final Bench bench = new Bench();

    private PreviewPart() throws AWTException {}

    /** @param pages what the preview held without the letter, and with it */
    private record Typed(Readings readings, Region view, List<Page> pages) {}

    static void run(Report report) throws AWTException, IOException, InputException {
        PreviewPart part = new PreviewPart();
        // A first round is thrown away, so that the compiler has caught up before any is compared.
        part.type(Workload.usual());
        Typed usual = part.type(Workload.usual());
        double median = usual.readings().median();
        report.compare(
                "Key to preview, 41 elements over 30 rows, median",
                median,
                "a bare WebView",
                part.replaceInBareView(usual).median(),
                1);
        report.compare(
                "The same over 5,000 rows",
                part.type(Workload.tasks(Workload.USUAL_CARDS, MANY_ROWS))
                        .readings()
                        .median(),
                "30 rows",
                median,
                1.5);
        report.compare(
                "The same with 401 elements",
                part.type(Workload.tasks(Workload.USUAL_CARDS * 10, Workload.USUAL_ROWS))
                        .readings()
                        .median(),
                "41 elements",
                median,
                10);
        for (String name : HEAVY) {
            String what = "Key to preview, " + name + " over 30 rows, p95";
            if (!Workload.hasCorpus()) {
                report.skip(what, "The corpus is absent");
                continue;
            }
            Typed heavy = part.type(Workload.around(Workload.sample(name)));
            Readings readings = heavy.readings();
            report.add(
                    what,
                    Report.text(
                            "%.0f ms; a bare WebView takes %.0f ms",
                            readings.percentile(95),
                            part.replaceInBareView(heavy).percentile(95)),
                    "< 150 ms",
                    readings.percentile(95) < 150);
        }
    }

    /** Types into the first constant text or fill that can be seen in the preview. */
    private Typed type(Design design) throws IOException {
        MainWindow window = bench.open(design);
        PageView view = window.preview().view();
        CodeArea area = Bench.onUiThread(
                () -> window.editor().activeEditor().orElseThrow().area());
        for (int offset : constantTexts(Bench.onUiThread(() -> view.shown().orElseThrow()))) {
            bench.placeCaret(area, offset);
            Optional<Readings> readings = bench.type(() -> Bench.onScreen(view));
            if (readings.isPresent()) {
                Snapshot last =
                        Bench.onUiThread(() -> window.workspace().snapshot().orElseThrow());
                Formatter formatter = last.typed().all().get(0);
                Design lettered =
                        design.withFormatter(formatter.slot(), new TextEdit(offset, "", "w").applyTo(formatter.text()));
                bench.closeWindows();
                return new Typed(
                        readings.get(),
                        view,
                        List.of(
                                last.page(),
                                Page.live(
                                        lettered.withContext(last.sheet().view().context())
                                                .sheetAt(Instant.now()),
                                        last.viewing().layout(),
                                        last.page().site(),
                                        last.viewing().page())));
            }
        }
        throw new IllegalStateException("No constant text of the formatter can be seen");
    }

    private static List<Integer> constantTexts(Page page) {
        return page.regions().values().stream()
                .flatMap(List::stream)
                .flatMap(drawn -> Stream.concat(
                        Stream.ofNullable(drawn.element().text()), drawn.element().style("fill").stream()))
                .filter(text -> text.value()
                        .literalText()
                        .filter(literal -> !literal.isBlank())
                        .isPresent())
                .map(text -> text.source().range().start() + 1)
                .distinct()
                .toList();
    }

    /** The floor: each key puts in the page that the preview held, which has been written beforehand. */
    private Readings replaceInBareView(Typed typed) {
        Page page = typed.pages().get(0);
        WebView web = Bench.onUiThread(() -> Controls.webView("Bare"));
        Bench.onUiThread(() -> {
            web.getEngine().loadContent(page.document());
            web.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                event.consume();
                ((JSObject) web.getEngine().executeScript("document.body"))
                        .setMember(
                                "innerHTML",
                                typed.pages()
                                        .get(event.getCode() == KeyCode.W ? 1 : 0)
                                        .body());
                web.getEngine().executeScript("document.body.offsetHeight");
            });
        });
        bench.openBare(web, typed.view());
        Readings readings = bench.type(() -> Bench.onScreen(web)).orElseThrow();
        bench.closeWindows();
        return readings;
    }
}
