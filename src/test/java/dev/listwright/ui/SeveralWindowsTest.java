package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.design.FilePrompts;
import dev.listwright.design.SettingsFile;
import dev.listwright.lint.Target;
import dev.listwright.ui.shell.MainWindow;
import dev.listwright.ui.shell.OpenWindows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

/** Each design has a window of its own, and none is closed for another. */
class SeveralWindowsTest extends WindowTest {

    private static final String FORMATTER = Fixtures.json("{`elmType`: `div`, `txtContent`: `One`}");

    private MainWindow second() {
        eventually(() -> assertThat(window.windows().all()).hasSize(2));
        return onUiThread(() -> window.windows().all().stream()
                .filter(other -> !other.equals(window))
                .findFirst()
                .orElseThrow());
    }

    private static void rename(MainWindow own, String title) {
        own.workspace().edit("Rename", design -> design.withList(design.list().withTitle(title)));
    }

    @Test
    void anotherDesignGetsItsOwnWindowAndExitAsksAboutEach() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), FORMATTER);
        interact(() -> {
            rename(window, "Mine");
            window.files().open(file);
        });
        MainWindow other = second();
        assertThat(other.files().path()).contains(file);
        assertThat(workspace.design().list().title()).isEqualTo("Mine");

        interact(() -> window.files().open(folder.resolve(".").resolve("a.json")));
        assertThat(other.workspace().message().get()).isEqualTo("a.json is open already.");
        interact(() -> other.workspace().settings().target().set(Target.values()[1]));
        assertThat(workspace.settings().target().get()).isEqualTo(Target.values()[1]);
        Files.writeString(file, FORMATTER.replace("One", "Outside"));
        eventually(() -> assertThat(other.workspace().design().formatters().values())
                .singleElement()
                .asString()
                .contains("Outside"));

        eventually(() -> assertThat(other.isSettled()).isTrue());
        push(KeyCode.SHORTCUT, KeyCode.Q);
        clickOn(shown("Cancel"));
        assertThat(window.windows().all()).hasSize(2);
        push(KeyCode.SHORTCUT, KeyCode.Q);
        clickOn(shown(FilePrompts.Answer.DISCARD.label()));
        eventually(() ->
                assertThat(window.windows().allClosed().toCompletableFuture()).isDone());
        assertThat(folder.resolve("settings/recovery")).isEmptyDirectory();
    }

    @Test
    void theUnsavedWorkOfEveryWindowComesBack() throws IOException {
        interact(() -> {
            rename(window, "First");
            window.files().start(Design.empty());
        });
        MainWindow other = second();
        interact(() -> {
            rename(other, "Second");
            // As at a shutdown.
            other.stage().hide();
            stage.hide();
        });
        // A process leaves its own drafts alone.
        try (Stream<Path> drafts = Files.list(folder.resolve("settings/recovery"))) {
            for (Path draft : drafts.toList()) {
                Files.move(draft, draft.resolveSibling("0" + draft.getFileName()));
            }
        }

        OpenWindows next = new OpenWindows(new SettingsFile(folder.resolve("settings")), Clock.systemUTC());
        interact(() -> next.start(new Stage(), null));
        assertThat(next.all())
                .extracting(own -> own.workspace().design().list().title())
                .containsExactlyInAnyOrder("First", "Second");
    }
}
