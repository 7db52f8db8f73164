package dev.listwright.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.design.SettingsFile;
import dev.listwright.formatter.Formatter;
import dev.listwright.json.JsonStrings;
import dev.listwright.text.InputException;
import dev.listwright.ui.code.CodeEditor;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.shell.MainWindow;
import dev.listwright.ui.shell.OpenWindows;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window, and drives it with the mouse and keyboard. */
public abstract class WindowTest extends ApplicationTest {
    private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 60);

    @TempDir
    protected Path folder;

    protected MainWindow window;
    protected Workspace workspace;
    protected Stage stage;

    @Override
    public void start(Stage unused) throws InputException {
        SettingsFile settings = new SettingsFile(folder.resolve("settings"));
        settings.put(Map.of("window.width", "1500", "window.height", "900"));
        stage = new Stage();
        stage.setX(0);
        stage.setY(0);
        window = new OpenWindows(settings, Clock.fixed(Fixtures.CONTEXT.now(), ZoneOffset.UTC)).start(stage, null);
        workspace = window.workspace();
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    @BeforeEach
    void awaitEveryPane() {
        settle();
    }

    /** Opens formatters over a list, and waits until they are on show. */
    protected void open(String list, Formatter... formatters) {
        Design design = Design.of(Fixtures.listFile(list));
        for (Formatter formatter : formatters) {
            design = design.withFormatter(formatter.slot(), formatter.text());
        }
        open(design);
    }

    protected void open(Design design) {
        interact(() -> {
            workspace.open(design);
            stage.requestFocus();
        });
        settle();
    }

    protected void settle() {
        eventually(() -> assertThat(window.isSettled()).as("settled").isTrue());
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Retries assertions on the UI thread until they hold. */
    protected void eventually(Runnable assertions) {
        Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
        while (true) {
            Optional<Throwable> failure = onUiThread(
                    () -> Optional.ofNullable(org.assertj.core.api.Assertions.catchThrowable(assertions::run)));
            if (failure.isEmpty()) {
                return;
            }
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError(failure.get().getMessage(), failure.get());
            }
            sleep(25);
        }
    }

    protected static <T> T onUiThread(Supplier<T> read) {
        return Platform.isFxApplicationThread()
                ? read.get()
                : CompletableFuture.supplyAsync(read, Platform::runLater).join();
    }

    protected Object script(String script) {
        return onUiThread(() -> window.preview().view().web().getEngine().executeScript(script));
    }

    /** The text of each element of the preview that a CSS selector matches. */
    protected List<String> previewed(String selector) {
        return script("[...document.querySelectorAll(" + JsonStrings.quote(selector)
                        + ")].map(e => e.textContent + '\\n').join('')")
                .toString()
                .lines()
                .toList();
    }

    /** The middle of an element of the preview, on the screen. */
    protected Point2D inPreview(String selector, int index) {
        eventually(() -> assertThat(previewed(selector)).as(selector).hasSizeGreaterThan(index));
        String[] middle = script(
                        "(box => (box.left + box.width / 2) + ' ' + (box.top + box.height / 2))(document.querySelectorAll("
                                + JsonStrings.quote(selector) + ")[" + index + "].getBoundingClientRect())")
                .toString()
                .split(" ");
        return onUiThread(() -> window.preview()
                .view()
                .web()
                .localToScreen(Double.parseDouble(middle[0]), Double.parseDouble(middle[1])));
    }

    protected CodeEditor editor() {
        return onUiThread(() -> window.editor().activeEditor().orElseThrow());
    }

    protected String text() {
        return onUiThread(
                () -> workspace.design().formatters().get(workspace.activeSlot().orElseThrow()));
    }

    /** Puts the caret after the first occurrence of some text. */
    protected void caretAfter(String text) {
        interact(() -> {
            editor().area().requestFocus();
            editor().area().moveTo(text().indexOf(text) + text.length());
        });
    }

    protected Node cell(String text) {
        eventually(() -> assertThat(cells(text)).as(text).isNotEmpty());
        return onUiThread(() -> cells(text).get(0));
    }

    private List<Node> cells(String text) {
        return List.copyOf(lookup(".table-cell")
                .lookup((Node node) -> node instanceof TableCell<?, ?> cell && text.equals(cell.getText()))
                .queryAll());
    }

    protected Node shown(String query) {
        eventually(() -> assertThat(lookup(query).tryQuery()).as(query).isPresent());
        return lookup(query).query();
    }

    /** All the text of the labels under the nodes that a query finds. */
    protected String labels(String query) {
        return onUiThread(() -> lookup(query).queryAll().stream()
                .flatMap(node -> node.lookupAll(".label").stream())
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .collect(joining("\n")));
    }

    /** Opens a file, and goes on in the window that gets it. */
    protected void openFile(Path file) {
        OpenWindows windows = window.windows();
        interact(() -> window.files().open(file));
        eventually(
                () -> assertThat(windows.front().flatMap(front -> front.files().path()))
                        .contains(file));
        interact(() -> {
            window = windows.front().orElseThrow();
            workspace = window.workspace();
            stage = window.stage();
            windows.all().stream().skip(1).forEach(other -> other.stage().hide());
        });
    }
}
