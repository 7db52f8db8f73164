package dev.listwright.ui.shell;

import dev.listwright.design.Design;
import dev.listwright.design.RecoveryDrafts;
import dev.listwright.design.SettingsFile;
import dev.listwright.design.StarterTemplates;
import dev.listwright.task.Work;
import dev.listwright.ui.model.UserSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The windows of one running application, each with a design of its own. */
public final class OpenWindows {

    /** A further window is this far below and to the right of the one before. */
    private static final int CASCADE = 28;

    private final SettingsFile settings;
    private final Clock clock;

    /** The one that had the focus last comes first. */
    private final Deque<MainWindow> windows = new ArrayDeque<>();

    private final CompletableFuture<Boolean> allClosed = new CompletableFuture<>();

    public OpenWindows(SettingsFile settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    /**
     * Opens the first window, and one more for each further design that a crash has left unsaved.
     *
     * @param file what to open; with none, that unsaved work, or else the example
     */
    public MainWindow start(Stage stage, @Nullable Path file) {
        Deque<RecoveryDrafts> drafts = new ArrayDeque<>();
        MainWindow first = add(stage, file == null ? StarterTemplates.welcome() : Design.empty(), () -> {
            drafts.addAll(RecoveryDrafts.startAll(recoveryFolder(), file));
            return drafts.pop();
        });
        first.arranger().restorePreviewWindow();
        if (file != null && !first.hasResumed()) {
            first.files().open(file);
        }
        drafts.forEach(left -> add(nextStage(), Design.empty(), () -> left));
        return first;
    }

    MainWindow addEmpty() {
        return add(nextStage(), Design.empty(), () -> RecoveryDrafts.startNew(recoveryFolder()));
    }

    private Path recoveryFolder() {
        return settings.folder().resolve("recovery");
    }

    private Stage nextStage() {
        Stage stage = new Stage();
        front().map(MainWindow::stage).ifPresent(last -> {
            double x = last.getX() + CASCADE;
            double y = last.getY() + CASCADE;
            boolean fits = Screen.getScreens().stream()
                    .anyMatch(screen -> screen.getVisualBounds().contains(x, y, last.getWidth(), last.getHeight()));
            stage.setX(fits ? x : last.getX());
            stage.setY(fits ? y : last.getY());
        });
        return stage;
    }

    private MainWindow add(Stage stage, Design design, Work<RecoveryDrafts> drafts) {
        MainWindow window = new MainWindow(this, stage, design, drafts);
        windows.push(window);
        share(window, UserSettings::dark);
        share(window, UserSettings::remoteImages);
        share(window, UserSettings::target);
        share(window, UserSettings::disabledRules);
        stage.focusedProperty().subscribe(isFocused -> {
            if (isFocused && windows.remove(window)) {
                windows.push(window);
            }
        });
        stage.setOnHidden(event -> {
            windows.remove(window);
            if (windows.isEmpty()) {
                allClosed.complete(true);
            }
        });
        return window;
    }

    /** Each window has settings of its own, so that nothing holds on to a closed one. A change is passed to the others. */
    private <T> void share(MainWindow source, Function<UserSettings, Property<T>> setting) {
        setting.apply(source.workspace().settings())
                .subscribe((was, is) -> all().forEach(other ->
                        setting.apply(other.workspace().settings()).setValue(is)));
    }

    public List<MainWindow> all() {
        return List.copyOf(windows);
    }

    /** The window that the user worked in last. */
    public Optional<MainWindow> front() {
        return Optional.ofNullable(windows.peek());
    }

    /** Brings forward the window that has a file open, and says whether there is one. */
    boolean showWindowOf(Path file) {
        Optional<MainWindow> found = windows.stream()
                .filter(window -> window.files()
                        .path()
                        .filter(own -> isSameFile(own, file))
                        .isPresent())
                .findFirst();
        found.ifPresent(window -> {
            window.toFront();
            window.workspace().say(file.getFileName() + " is open already.");
        });
        return found.isPresent();
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other.toAbsolutePath().normalize());
        } catch (IOException gone) {
            return false;
        }
    }

    /** Closes every window, unless the user cancels the question about the unsaved work of one. */
    void exit() {
        List<MainWindow> closing = all();
        if (closing.stream().allMatch(MainWindow::mayClose)) {
            closing.forEach(MainWindow::closeWithConsent);
        }
    }

    public CompletionStage<Boolean> allClosed() {
        return allClosed;
    }

    /** From now on, an unexpected exception on any thread is logged, and shown in the window that is in use. */
    public void reportFaults() {
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, fault) -> Platform.runLater(() -> front().ifPresent(window -> window.report(fault))));
    }

    SettingsFile settings() {
        return settings;
    }

    Clock clock() {
        return clock;
    }
}
