package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.task.Progress;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Dialogs;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.scene.control.ProgressBar;
import org.junit.jupiter.api.Test;

class LongWorkTest extends WindowTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

    private void run(Work<String> work) {
        interact(() -> new BackgroundTasks(new Dialogs(stage))
                .run(
                        "Counting sheep",
                        work,
                        events::add,
                        refusal -> events.add(refusal.reason()),
                        () -> events.add("cancelled")));
    }

    /** Stays at a quarter until it is let go, or cancelled. */
    private String countUntil(AtomicBoolean finished) {
        try {
            while (!finished.get()) {
                Progress.report("In the meadow", 1, 4);
                java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
            }
            return "done";
        } finally {
            events.add("stopped");
        }
    }

    @Test
    void theDialogShowsHowFarTheWorkIsAndCancelStopsIt() {
        run(() -> countUntil(new AtomicBoolean()));
        eventually(() -> assertThat(labels(".dialog-pane")).contains("Counting sheep", "In the meadow"));
        eventually(() -> assertThat(lookup(".progress-bar").<ProgressBar>query().getProgress())
                .isEqualTo(0.25));

        clickOn("Cancel");

        eventually(() -> assertThat(events).containsExactlyInAnyOrder("cancelled", "stopped"));
    }

    @Test
    void theDialogClosesWhenTheWorkIsDone() {
        AtomicBoolean finished = new AtomicBoolean();
        run(() -> countUntil(finished));
        shown(".progress-bar");

        finished.set(true);

        eventually(() -> assertThat(events).containsExactly("stopped", "done"));
        assertThat(labels(".dialog-pane")).isEmpty();
    }

    @Test
    void workThatIsWaitedForShowsProgressAndThenGivesItsResult() {
        AtomicBoolean finished = new AtomicBoolean();
        Platform.runLater(() -> {
            try {
                new BackgroundTasks(new Dialogs(stage)).await("Saving", () -> countUntil(finished));
                events.add("went on");
            } catch (InputException e) {
                events.add(e.reason());
            }
        });
        shown(".progress-bar");
        assertThat(events).isEmpty();

        finished.set(true);

        eventually(() -> assertThat(events).containsExactly("stopped", "went on"));
        assertThat(labels(".dialog-pane")).isEmpty();
    }

    @Test
    void anUnexpectedExceptionOnAnyThreadIsShownAndLoggedAndTheTextStays() {
        String before = text();
        Thread.UncaughtExceptionHandler usual = Thread.getDefaultUncaughtExceptionHandler();
        window.windows().reportFaults();
        try {
            run(() -> {
                throw new LinkageError("in a job");
            });
            eventually(() -> assertThat(labels(".notice")).contains("in a job", "Your work is intact"));

            new Thread(() -> {
                        throw new IllegalStateException("on a thread of its own");
                    })
                    .start();
            eventually(() -> assertThat(labels(".notice")).contains("on a thread of its own"));
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(usual);
        }
        assertThat(folder.resolve("settings/errors.log"))
                .content()
                .contains("in a job", "on a thread of its own", "LongWorkTest");
        assertThat(text()).isEqualTo(before);
    }
}
