package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.ui.kit.LatestOnlyWorker;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LatestOnlyWorkerTest extends WindowTest {
    @Test
    void aSteadyStreamOfRequestsCannotPutTheWorkOffForGood() {
        AtomicInteger shown = new AtomicInteger();
        try (LatestOnlyWorker worker = new LatestOnlyWorker("test", Duration.ofDays(1), Duration.ofMillis(100))) {
            eventually(() -> {
                worker.request(() -> 1, shown::addAndGet);
                assertThat(shown).hasValueGreaterThan(1);
            });
        }
    }

    @Test
    void aResultThatWasAbandonedOnItsWayIsNotShown() {
        List<String> shown = new CopyOnWriteArrayList<>();
        try (LatestOnlyWorker worker = new LatestOnlyWorker("test", Duration.ZERO)) {
            interact(() -> {
                CompletableFuture<String> made = new CompletableFuture<>();
                worker.request(() -> made.complete("") ? "old" : "", shown::add);
                made.join();
                worker.abandon();
            });
            interact(() -> worker.request(() -> "new", shown::add));
            eventually(() -> assertThat(shown).containsExactly("new"));
        }
    }
}
