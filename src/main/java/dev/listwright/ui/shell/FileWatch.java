package dev.listwright.ui.shell;

import dev.listwright.design.DesignFile;
import dev.listwright.design.FileSession;
import dev.listwright.design.OutsideChange;
import dev.listwright.io.FileDigest;
import dev.listwright.text.Severity;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.kit.UserAction;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;

/** Looks once a second for changes that other programs make to the open file, and shows those that the user must settle. */
final class FileWatch implements AutoCloseable {
    private static final String NOTICE = "conflict";

    private final FileSession session;
    private final NoticeBar notices;
    private final Runnable saveAs;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("file watch", Duration.ZERO);
    /** Does not wait for the last look, so that one that fails does not end the watch. */
    private final Timeline ticks = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1), event -> look()));

    private Optional<String> shownDigest = Optional.empty();
    /** The worker's alone, like the next. */
    private List<String> lastStamp = List.of();

    private Optional<OutsideChange> lastFound = Optional.empty();

    FileWatch(FileSession session, NoticeBar notices, Runnable saveAs) {
        this.session = session;
        this.notices = notices;
        this.saveAs = saveAs;
        session.onChange(this::showChange);
        showChange();
        ticks.setCycleCount(Animation.INDEFINITE);
        ticks.play();
    }

    private void look() {
        session.file().ifPresent(file -> worker.request(() -> changeOf(file), found -> session.follow(file, found)));
    }

    /** Reads the file only if it has been touched. */
    private Optional<OutsideChange> changeOf(DesignFile file) {
        List<String> stamp = List.of(file.path().toString(), file.digest(), FileDigest.stampOf(file.path()));
        // A file that another program held for a moment is touched no more when that lets go.
        if (!stamp.equals(lastStamp) || isUnreached()) {
            lastFound = file.outsideChange();
            lastStamp = stamp;
        }
        return lastFound;
    }

    private boolean isUnreached() {
        return lastFound
                .filter(change -> lastStamp.get(2).equals(change.digest()))
                .isPresent();
    }

    private void showChange() {
        Optional<OutsideChange> change = session.outsideChange();
        // Once for each change, so that a notice that has been dismissed stays away.
        if (!shownDigest.equals(change.map(OutsideChange::digest))) {
            shownDigest = change.map(OutsideChange::digest);
            change.ifPresentOrElse(this::show, () -> notices.hide(NOTICE));
        }
    }

    private void show(OutsideChange change) {
        String what = session.name() + " " + change.describe();
        if (change instanceof OutsideChange.Edited) {
            notices.show(
                    NOTICE,
                    Severity.WARNING,
                    what + ", and also here.",
                    UserAction.of("Load that version", session::loadOutsideChange),
                    UserAction.of("Keep mine", session::keepOwnVersion));
        } else {
            notices.show(
                    NOTICE,
                    Severity.WARNING,
                    what + ". You see it as it was before."
                            + (change instanceof OutsideChange.Unreadable broken ? "\n" + broken.reason() : ""),
                    UserAction.of("Save as design…", saveAs));
        }
    }

    @Override
    public void close() {
        ticks.stop();
        worker.close();
    }
}
