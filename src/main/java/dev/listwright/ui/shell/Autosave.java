package dev.listwright.ui.shell;

import dev.listwright.design.DesignFile;
import dev.listwright.design.RecoveryDrafts;
import dev.listwright.text.InputException;
import dev.listwright.text.Severity;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.LatestOnlyWorker;
import dev.listwright.ui.model.Workspace;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks after the design in the background: keeps a draft of unsaved work, and follows changes that others make to its file. */
final class Autosave implements AutoCloseable {
    private static final String RECOVERY = "recovery";
    private static final String RECOVERED = "recovered";
    private static final String CONFLICT = "conflict";

    private final Workspace workspace;
    private final FileActions filing;
    private final NoticeBar notices;
    private final LatestOnlyWorker drafts = new LatestOnlyWorker("drafts", Duration.ofMillis(700));
    private final LatestOnlyWorker watching = new LatestOnlyWorker("watching", Duration.ofSeconds(1));
    private @Nullable RecoveryDrafts recovery;
    private List<Object> lastSeen = List.of();

    /** @param recover whether to take over work that a crash has left */
    Autosave(Workspace workspace, FileActions filing, NoticeBar notices, boolean recover) {
        this.workspace = workspace;
        this.filing = filing;
        this.notices = notices;
        try {
            recovery = RecoveryDrafts.start(workspace.settings().file().folder().resolve(RECOVERY), recover);
            recovery.draft().ifPresent(this::resume);
        } catch (InputException e) {
            notices.show(RECOVERY, Severity.WARNING, "Recovery after a crash has a problem. " + e.reason());
        }
        workspace.designProperty().subscribe((was, is) -> keepDraft());
        filing.unsaved().subscribe((was, is) -> {
            keepDraft();
            notices.hide(RECOVERED);
        });
        watch();
    }

    private void resume(RecoveryDrafts.Draft draft) {
        DesignFile origin;
        try {
            origin = draft.origin() == null ? null : DesignFile.open(draft.origin());
        } catch (InputException gone) {
            origin = null;
        }
        filing.resume(draft.design(), origin);
        notices.show(
                RECOVERED,
                Severity.HINT,
                "Listwright did not close properly. This is the work that had not been saved.");
    }

    private void keepDraft() {
        RecoveryDrafts store = recovery;
        RecoveryDrafts.Draft draft = filing.unsaved().get()
                ? new RecoveryDrafts.Draft(workspace.design(), filing.path().orElse(null))
                : null;
        if (store == null) {
            return;
        }
        drafts.request(
                () -> {
                    try {
                        if (draft == null) {
                            store.discard();
                        } else {
                            store.keep(draft);
                        }
                        return "";
                    } catch (InputException e) {
                        return e.reason();
                    }
                },
                trouble -> {
                    if (!trouble.isEmpty()) {
                        workspace.message().set("The recovery copy could not be written. " + trouble);
                    }
                });
    }

    private void watch() {
        Optional<DesignFile> watched = filing.file();
        watching.request(() -> watched.filter(this::wasTouched).flatMap(DesignFile::changedOnDisk), changed -> {
            watch();
            if (filing.file().equals(watched)) {
                changed.ifPresent(onDisk -> follow(watched.orElseThrow(), onDisk));
            }
        });
    }

    /** Runs on the watching thread alone. */
    private boolean wasTouched(DesignFile file) {
        List<Object> before = lastSeen;
        lastSeen = List.of(
                file.content(),
                file.path().toFile().lastModified(),
                file.path().toFile().length());
        return !lastSeen.equals(before);
    }

    private void follow(DesignFile known, DesignFile onDisk) {
        if (!known.differsFrom(workspace.design())) {
            load(onDisk);
        } else {
            notices.show(
                    CONFLICT,
                    Severity.WARNING,
                    known.name() + " has been changed by another program, and also here.",
                    UserAction.of("Load that version", () -> load(onDisk)),
                    UserAction.of("Keep mine", () -> settle(onDisk)));
        }
    }

    private void load(DesignFile onDisk) {
        if (filing.path().equals(Optional.of(onDisk.path()))) {
            workspace.edit("Reload", onDisk::loadOver);
            workspace.message().set("Reloaded " + onDisk.name() + ", which another program has changed.");
        }
        settle(onDisk);
    }

    private void settle(DesignFile onDisk) {
        notices.hide(CONFLICT);
        if (filing.path().equals(Optional.of(onDisk.path()))) {
            filing.accept(onDisk);
        }
    }

    /** The window is closing with the user's consent, so the draft goes. */
    @Override
    public void close() {
        drafts.close();
        watching.close();
        try (RecoveryDrafts store = recovery) {
            if (store != null) {
                store.discard();
            }
        } catch (InputException e) {
            System.err.println("listwright: The recovery copy could not be removed. " + e.reason());
        }
    }
}
