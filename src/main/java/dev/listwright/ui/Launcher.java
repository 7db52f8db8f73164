package dev.listwright.ui;

import static java.util.stream.Collectors.joining;

import dev.listwright.design.SettingsFile;
import dev.listwright.design.StarterTemplates;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.PageState;
import dev.listwright.render.page.Site;
import dev.listwright.task.DeepStack;
import dev.listwright.text.InputException;
import dev.listwright.ui.shell.OpenWindows;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX: on the desktop for the window, or without a display for pictures. */
public final class Launcher {
    /** JavaFX warns about being on the class path, where it works. The field keeps the setting from being collected. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final String WITHOUT_A_WINDOW =
            " To draw a formatter without a window, use: listwright render FORMATTER -o preview.html";

    private Launcher() {}

    /** Opens the window, and returns when the last one has been closed. */
    public static void open(@Nullable Path file) throws InputException {
        NativeLibraries.require();
        boolean needsDisplay = System.getProperty("os.name", "").matches("Linux|.*BSD")
                && System.getProperty("glass.platform") == null;
        if (needsDisplay && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            throw new InputException("The window needs a display, and DISPLAY is not set." + WITHOUT_A_WINDOW);
        }
        DeepStack.thread("rehearsal", Launcher::rehearse).start();
        JAVAFX_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(file, closed));
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(explain(e) + WITHOUT_A_WINDOW);
        }
        closed.join();
    }

    /** Draws a page and throws it away, so that the engine is loaded on one core while JavaFX starts on another. */
    private static void rehearse() {
        Page.live(StarterTemplates.welcome().sheetAt(Instant.now()), Layout.LIST, Site.DEFAULT, PageState.INITIAL);
    }

    private static void show(@Nullable Path file, CompletableFuture<Boolean> closed) {
        try {
            WebKitLibrary.loadFrom(WebKitLibrary.usualFolder());

            SettingsFile settings = new SettingsFile(SettingsFile.usualFolder(
                    System.getProperty("os.name", ""), System.getenv(), Path.of(System.getProperty("user.home", "."))));
            OpenWindows windows = new OpenWindows(settings, Clock.systemUTC());
            windows.allClosed().thenAccept(closed::complete);
            windows.start(new Stage(), file);
            if (System.getProperty("os.name", "").startsWith("Mac")) {
                MacFileEvents.forwardTo(opened ->
                        windows.front().ifPresent(window -> window.files().open(opened)));
            }
            windows.reportFaults();
        } catch (RuntimeException | LinkageError e) {
            closed.completeExceptionally(e);
        }
    }

    private static String explain(Throwable failure) {
        String causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(Throwable::toString)
                .collect(joining("; "));
        if (causes.contains("DISPLAY")) {
            return "The window needs a display, and " + System.getenv("DISPLAY") + " cannot be opened.";
        }
        if (causes.toLowerCase(Locale.ROOT).contains("gtk")) {
            return "The window needs GTK 3. On Debian and Ubuntu, install libgtk-3-0 and libxtst6.";
        }
        return "The window could not start (" + causes + ").";
    }

    static void startHeadless() throws InputException {
        NativeLibraries.require();
        JAVAFX_LOG.setLevel(Level.SEVERE);
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "prism.order",
                        "sw",
                        "java.awt.headless",
                        "true")
                .forEach(System::setProperty);
        try {
            Platform.startup(() -> WebKitLibrary.loadFrom(WebKitLibrary.usualFolder()));
        } catch (IllegalStateException alreadyRunning) {
            // Each further picture of the same command comes through here.
        } catch (RuntimeException | LinkageError e) {
            throw new InputException("JavaFX could not start (" + e.getMessage() + "). html and text do not need it.");
        }
        Platform.setImplicitExit(false);
    }
}
