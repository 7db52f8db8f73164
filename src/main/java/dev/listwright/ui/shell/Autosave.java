package dev.listwright.ui.shell;

import dev.listwright.design.FileSession;
import dev.listwright.design.RecoveryDrafts;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import dev.listwright.text.Severity;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.model.Workspace;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a draft of unsaved work, and brings back the one that a crash has left. */
final class Autosave {
    private static final String RECOVERY = "recovery";
    private static final String RECOVERED = "recovered";
    private static final Duration AFTER_AN_EDIT = Duration.ofMillis(700);
    private static final Duration AT_MOST = Duration.ofSeconds(3);

    private final FileSession session;
    private final NoticeBar notices;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("drafts", AFTER_AN_EDIT, AT_MOST);
    private @Nullable RecoveryDrafts drafts;
    private boolean hasResumed;

    /** @param source gives the window's draft, which may be one that a crash has left */
    Autosave(Workspace workspace, FileSession session, NoticeBar notices, Work<RecoveryDrafts> source) {
        this.session = session;
        this.notices = notices;
        try {
            drafts = source.run();
            drafts.draft().ifPresent(this::resume);
        } catch (InputException e) {
            notices.show(RECOVERY, Severity.WARNING, "Recovery after a crash has a problem. " + e.reason());
        }
        workspace.onOpened(() -> notices.hide(RECOVERED));
        session.onChange(this::keepSoon);
    }

    boolean hasResumed() {
        return hasResumed;
    }

    private void resume(RecoveryDrafts.Draft draft) {
        session.resume(draft, draft.openOrigin().orElse(null));
        hasResumed = true;
        notices.show(
                RECOVERED,
                Severity.HINT,
                "Listwright did not close properly. This is the work that had not been saved.");
    }

    private void keepSoon() {
        RecoveryDrafts store = drafts;
        Optional<RecoveryDrafts.Draft> draft = session.draft();
        if (draft.isEmpty()) {
            notices.hide(RECOVERED);
        }
        if (store != null) {
            worker.request(() -> keep(store, draft), trouble -> {
                if (trouble.isEmpty()) {
                    notices.hide(RECOVERY);
                } else {
                    notices.show(RECOVERY, Severity.WARNING, "The recovery copy could not be written. " + trouble);
                }
            });
        }
    }

    /** Gives the reason if it fails. */
    private static String keep(RecoveryDrafts store, Optional<RecoveryDrafts.Draft> draft) {
        try {
            if (draft.isPresent()) {
                store.keep(draft.get());
            } else {
                store.discard();
            }
            return "";
        } catch (InputException e) {
            return e.reason();
        }
    }

    /** @param withConsent false if the system closes the window, as at a shutdown: then the draft stays */
    void close(boolean withConsent) {
        worker.close();
        String trouble;
        try (RecoveryDrafts store = drafts) {
            trouble = store == null ? "" : keep(store, withConsent ? Optional.empty() : session.draft());
        } catch (InputException e) {
            trouble = e.reason();
        }
        if (!trouble.isEmpty()) {
            System.err.println("listwright: The recovery copy could not be brought up to date. " + trouble);
        }
    }
}
