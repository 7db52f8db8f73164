package dev.listwright.ui;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.assist.visual.Template;
import dev.listwright.design.Design;
import dev.listwright.design.Samples;
import dev.listwright.design.SettingsFile;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Linter;
import dev.listwright.render.page.Page;
import dev.listwright.text.Problem;
import dev.listwright.text.Severity;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.DragPayload;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.UserSettings;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.preview.PreviewPane;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Drops random pieces at random points of every sample and layout. {@code -Dlistwright.rounds=N} drops N times as many. */
class DropPropertyTest extends ApplicationTest {
    private static final int DROPS = Integer.getInteger("listwright.rounds", 1) * 2;

    @TempDir
    Path folder;

    private Workspace workspace;
    private DragAndDrop dragging;
    private PreviewPane preview;
    private int dropped;

    @Override
    public void start(Stage unused) {
        Stage stage = new Stage();
        workspace = new Workspace(
                Design.empty(),
                new UserSettings(new SettingsFile(folder), complaint -> {}),
                Clock.fixed(Fixtures.CONTEXT.now(), ZoneOffset.UTC));
        VisualEdits edits = new VisualEdits(workspace, new Dialogs(stage));
        dragging = new DragAndDrop(edits);
        preview = new PreviewPane(edits, dragging);
        workspace.designingProperty().set(true);
        stage.setScene(new Scene(preview, 1100, 700));
        stage.show();
    }

    @Override
    public void stop() {
        workspace.close();
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    @Test
    void aPieceLandsWhereTheIndicatorShowedAndNothingIsLost() throws Exception {
        Map<String, Design> designs = new LinkedHashMap<>();
        Samples.all().forEach(sample -> designs.put(sample.name(), sample.design()));
        Template.LAYOUTS.forEach(layout -> designs.put(
                layout.kind().key() + " " + layout.name(),
                StarterTemplates.withLayout(StarterTemplates.fresh(layout.kind()), layout)));
        List<String> faults = new ArrayList<>();

        for (Map.Entry<String, Design> design : designs.entrySet()) {
            Random random = new Random(design.getKey().hashCode() + Long.getLong("listwright.seed", 0));
            onUiThread(() -> workspace.open(design.getValue()));
            awaitPage();
            script(MeasuredPage.resource("drops.js").replaceAll("(?m)^(let|const) ", "var "));
            for (int drop = 0; drop < DROPS; drop++) {
                DragPayload payload = randomPayload(random);
                String point = script(
                        "pointIn(" + random.nextDouble() + "," + random.nextDouble() + "," + random.nextDouble() + ")");
                if (!point.isEmpty()) {
                    String fault = drop(payload, point);
                    if (!fault.isEmpty()) {
                        faults.add(design.getKey() + ", " + payload.name() + " at " + point + ": " + fault);
                    }
                }
            }
        }
        assertThat(faults).as("of %d drops", dropped).isEmpty();
        // Samples that only colour rows draw no element to drop on, and some formatters hide themselves in blank rows.
        assertThat(dropped).isGreaterThan(designs.size() * DROPS * 8 / 10);
    }

    private DragPayload randomPayload(Random random) {
        List<DragPayload> all = Stream.<DragPayload>concat(
                        Template.PIECES.stream().filter(Template::isOffered).map(DragPayload.Piece::new),
                        workspace.design().list().columns().stream().map(DragPayload.OfColumn::new))
                .toList();
        return all.get(random.nextInt(all.size()));
    }

    /** Drops, judges and undoes. */
    private String drop(DragPayload payload, String point) throws Exception {
        Design before = workspace.design();
        String[] at = point.split(" ");
        MouseEvent event = onUiThread(() -> {
            Point2D screen = preview.view().web().localToScreen(Double.parseDouble(at[0]), Double.parseDouble(at[1]));
            return new MouseEvent(
                    MouseEvent.MOUSE_DRAGGED,
                    0,
                    0,
                    screen.getX(),
                    screen.getY(),
                    MouseButton.PRIMARY,
                    1,
                    false,
                    false,
                    false,
                    false,
                    true,
                    false,
                    false,
                    false,
                    false,
                    false,
                    null);
        });
        String marks = onUiThread(() -> {
            dragging.start(payload, preview, event);
            dragging.follow(event);
            return Stream.of("#drop-indicator", ".drop-container")
                    .flatMap(query -> Stream.ofNullable((Rectangle) preview.lookup(query)))
                    .map(mark -> "new DOMRect(" + mark.getX() + "," + mark.getY() + "," + mark.getWidth() + ","
                            + mark.getHeight() + ")")
                    .collect(joining(","));
        });
        if (!marks.isEmpty()) {
            script("noteIndicator(" + String.join(",", at) + "," + marks + ")");
        }
        onUiThread(() -> dragging.release(event));
        if (workspace.design().equals(before)) {
            boolean isExplained = marks.isEmpty()
                    ? script("isHiddenAt(" + String.join(",", at) + ")").equals("true")
                    : workspace.message().get().startsWith("No other column has a formatter");
            return isExplained
                    ? ""
                    : "nothing was dropped. " + workspace.message().get();
        }
        awaitPage();

        dropped++;
        Selection added = workspace.selection().orElseThrow();
        String fault = script("judge('" + markOf(added) + "')");
        List<String> errors = errorsOf(workspace.design(), added.slot());
        errors.removeAll(errorsOf(before, added.slot()));
        onUiThread(() -> {
            workspace.undo();
            workspace.select(null);
        });
        assertThat(workspace.design()).as("one undo step").isEqualTo(before);
        awaitPage();
        return fault + String.join(" ", errors);
    }

    /** A column reference is drawn as the root of that column's formatter. */
    private String markOf(Selection added) {
        Formatters formatters = workspace.snapshot().orElseThrow().drawn();
        Element element = formatters.in(added.slot()).orElseThrow().elements().get(added.elementId());
        Formatters onPage = workspace.snapshot().orElseThrow().page().sheet().formatters();
        return element.reference() == null
                ? Page.mark(onPage, added.slot(), added.elementId())
                : Page.mark(onPage, Slot.ofColumn(element.reference().column("").orElseThrow()), 0);
    }

    private static List<String> errorsOf(Design design, Slot slot) {
        return Linter.DEFAULT
                .problems(
                        Formatter.read(slot, design.textOf(slot)),
                        design.showing(slot).sheetAt(Fixtures.CONTEXT.now()))
                .stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .map(Problem::message)
                .collect(toCollection(ArrayList::new));
    }

    private void awaitPage() throws Exception {
        Callable<Boolean> isShown = () -> workspace
                        .snapshot()
                        .filter(latest -> latest.design().equals(workspace.design())
                                && latest.viewing().equals(workspace.viewing()))
                        .filter(latest -> preview.view().shown().equals(Optional.of(latest.page())))
                        .isPresent()
                && preview.view()
                        .web()
                        .getEngine()
                        .executeScript("document.body.offsetHeight, document.fonts.status")
                        .equals("loaded");
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onUiThread(isShown));
    }

    private String script(String script) throws Exception {
        return onUiThread(() -> String.valueOf(preview.view().web().getEngine().executeScript(script)));
    }

    private static <T> T onUiThread(Callable<T> work) throws Exception {
        return WaitForAsyncUtils.asyncFx(work).get(60, TimeUnit.SECONDS);
    }

    private static void onUiThread(Runnable work) throws Exception {
        WaitForAsyncUtils.asyncFx(work).get(60, TimeUnit.SECONDS);
    }
}
