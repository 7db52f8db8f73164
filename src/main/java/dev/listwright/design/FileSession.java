package dev.listwright.design;

import dev.listwright.design.FilePrompts.Answer;
import dev.listwright.formatter.Slot;
import dev.listwright.io.FileDigest;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Ties the open design to its file. It knows what is unsaved and what other programs have done to the file, and asks
 * before either is lost. It has no window, and is used from one thread.
 */
public final class FileSession {
    private final Editor editor;
    private final FilePrompts prompts;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable DesignFile file;
    /** The design that there would be no point in saving; null when the open one exists nowhere else. */
    private @Nullable Design baseline;

    private @Nullable PlainFormatterSlot plain;
    private @Nullable OutsideChange pending;
    private Design followed;

    /** Holds the design that is being edited. It calls {@link #designChanged} after each change. */
    public interface Editor {
        Design design();

        /** Starts on another design, with no history. */
        void open(Design design);

        /** One named, undoable change. */
        void edit(String label, UnaryOperator<Design> change);

        /** A passing remark. */
        void say(String message);
    }

    public FileSession(Editor editor, FilePrompts prompts) {
        this.editor = editor;
        this.prompts = prompts;
        followed = editor.design();
        baseline = followed;
    }

    /** The listener is run when the design, the file or the outside change may be different. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public void designChanged() {
        Design now = editor.design();
        plain = plain == null ? null : plain.follow(followed, now);
        followed = now;
        listeners.forEach(Runnable::run);
    }

    public Optional<DesignFile> file() {
        return Optional.ofNullable(file);
    }

    public Optional<Path> path() {
        return file().map(DesignFile::path);
    }

    public String name() {
        return file().map(DesignFile::name).orElse(editor.design().list().title());
    }

    /** The change that could not simply be loaded, and that the user has yet to settle. */
    public Optional<OutsideChange> outsideChange() {
        return Optional.ofNullable(pending);
    }

    /** Whether the design exists only here: it has been edited, or its file no longer holds it. */
    public boolean isUnsaved() {
        return pending != null || isEdited();
    }

    private boolean isEdited() {
        Design design = editor.design();
        return baseline == null || !(design.isSameAs(baseline) || design.isStepOf(baseline));
    }

    /** Starts on a design that has no file, and that could be had again. See {@link #mayDiscard}. */
    public void start(Design design) {
        use(design, null, design);
    }

    /** Starts on a design that exists nowhere else. */
    public void startUnsaved(Design design) {
        use(design, null, null);
    }

    public void open(DesignFile opened) {
        use(opened.design(), opened, opened.design());
    }

    private void use(Design design, @Nullable DesignFile origin, @Nullable Design saved) {
        Slot slot = origin == null ? null : origin.plainSlot();
        file = origin;
        baseline = saved;
        pending = null;
        plain = slot == null ? null : PlainFormatterSlot.in(design, slot);
        followed = design;
        // Last, so that no listener sees the new design with the old file.
        editor.open(design);
        designChanged();
    }

    /** What to keep in case of a crash, if anything. */
    public Optional<RecoveryDrafts.Draft> draft() {
        return isUnsaved()
                ? Optional.of(new RecoveryDrafts.Draft(
                        editor.design(),
                        file == null ? null : new RecoveryDrafts.Origin(file.path(), file.digest(), plainSlot())))
                : Optional.empty();
    }

    /**
     * Goes on with the work that a crash has left. What has happened to its file since then is an outside change.
     *
     * @param onDisk that file as it now is, if it can be read
     */
    public void resume(RecoveryDrafts.Draft draft, @Nullable DesignFile onDisk) {
        RecoveryDrafts.Origin origin = draft.origin();
        if (origin == null || onDisk == null) {
            startUnsaved(draft.design());
            return;
        }
        use(draft.design(), onDisk.withDigest(origin.digest()), onDisk.design());
        Slot slot = origin.plainSlot();
        if (plain != null) {
            plain = slot != null
                    ? PlainFormatterSlot.in(draft.design(), slot)
                    : new PlainFormatterSlot(plain.slot(), onDisk.content().text(), false);
        }
        if (!origin.digest().equals(onDisk.digest()) && isEdited()) {
            pending = new OutsideChange.Edited(onDisk);
        }
        designChanged();
    }

    private @Nullable Slot plainSlot() {
        return plain != null && plain.isPresent() ? plain.slot() : null;
    }

    /**
     * Takes in what {@link DesignFile#outsideChange} has found. A change is loaded if nothing is lost by that.
     *
     * @param checked the file that was asked, which may no longer be the open one
     */
    public void follow(DesignFile checked, Optional<OutsideChange> found) {
        if (!checked.equals(file)
                || found.map(OutsideChange::digest).equals(outsideChange().map(OutsideChange::digest))) {
            return;
        }
        pending = found.orElse(null);
        if (pending instanceof OutsideChange.Edited edited) {
            if (isSameAsOpen(edited.file())) {
                accept(edited.file());
            } else if (plain == null ? !isEdited() : isSameAsOpen(checked)) {
                loadOutsideChange();
            }
        }
        designChanged();
    }

    private boolean isSameAsOpen(DesignFile other) {
        return plain == null
                ? other.design().isSameAs(editor.design())
                : plain.isPresent() && plain.text().equals(other.content().text());
    }

    /** Takes the other program's version, undoably. What a plain file does not hold is kept. */
    public void loadOutsideChange() {
        if (pending instanceof OutsideChange.Edited edited) {
            DesignFile theirs = edited.file();
            PlainFormatterSlot own = plain;
            editor.edit(
                    "Reload",
                    design -> own == null
                            ? theirs.design().atView(design.views().currentIndex())
                            : design.withFormatter(own.slot(), theirs.content().text()));
            plain = own == null ? null : PlainFormatterSlot.in(editor.design(), own.slot());
            accept(theirs);
            editor.say("Reloaded " + theirs.name() + ", which another program has changed.");
        }
    }

    /** Lets the next save replace the other program's version. */
    public void keepOwnVersion() {
        if (pending instanceof OutsideChange.Edited edited) {
            accept(edited.file());
        }
    }

    private void accept(DesignFile onDisk) {
        file = onDisk;
        baseline = onDisk.design();
        pending = null;
        plain = onDisk.isPlain() ? plain : null;
        designChanged();
    }

    /** Says whether everything has been saved. A plain file takes only its own formatter. */
    public boolean save() {
        DesignFile current = file;
        if (current == null) {
            return saveAs();
        }
        if (plain != null && !plain.isPresent()) {
            return prompts.ask(
                                    "The formatter from " + current.name() + " is no longer in this design",
                                    "That file is left as it is. The design needs a file of its own.",
                                    Answer.SAVE_AS)
                            .isPresent()
                    && saveAs();
        }
        Design design = editor.design();
        String text = plain == null ? null : plain.text();
        if (!writeOver(current, () -> text == null ? current.save(design) : current.saveFormatter(text))) {
            return false;
        }
        if (needsDesignFile()) {
            editor.say("Saved the formatter to " + current.name() + ". To keep the list too, use Save as design.");
        }
        return !isUnsaved();
    }

    /** Whether there are changes that a plain file has no room for: to the list, the context or other formatters. */
    private boolean needsDesignFile() {
        return file != null
                && plain != null
                && !(plain.isPresent()
                        && file.design()
                                .withFormatter(plain.slot(), plain.text())
                                .isSameAs(editor.design()));
    }

    public boolean saveAs() {
        return prompts.chooseDesignFile(
                        path().orElse(null),
                        name().replaceFirst("(?i)\\.(json|listwright)$", "") + DesignFormat.EXTENSION)
                .filter(this::saveAs)
                .isPresent();
    }

    /** A name that would pass the design off as a formatter gets the design's extension. */
    private boolean saveAs(Path chosen) {
        boolean isAsChosen = DesignFormat.hasExtension(chosen);
        Path path = (isAsChosen ? chosen : Path.of(chosen + DesignFormat.EXTENSION))
                .toAbsolutePath()
                .normalize();
        if (file != null && path.equals(file.path())) {
            return save();
        }
        if (!isAsChosen && Files.exists(path)) {
            Optional<Answer> answer = prompts.ask(
                    path.getFileName() + " exists already", "Saving replaces it.", Answer.SAVE_AS, Answer.REPLACE);
            if (!answer.equals(Optional.of(Answer.REPLACE))) {
                return answer.isPresent() && saveAs();
            }
        }
        Design design = editor.design();
        return write(path, () -> DesignFile.saveDesign(design, path));
    }

    /** The file may change again while the question is open, so it is checked until it is what the user agreed to replace. */
    private boolean writeOver(DesignFile current, Work<DesignFile> saving) {
        String agreed = current.digest();
        while (true) {
            OutsideChange change = check(current).orElse(null);
            if (change == null || change.digest().equals(agreed)) {
                return write(current.path(), saving);
            }
            Optional<Answer> answer = askAbout(change, current.name() + " " + change.describe());
            if (answer.isEmpty() || answer.get() == Answer.SAVE_AS) {
                return answer.isPresent() && saveAs();
            }
            agreed = change.digest();
        }
    }

    private Optional<OutsideChange> check(DesignFile known) {
        try {
            return prompts.await("Checking " + known.name(), known::outsideChange);
        } catch (InputException e) {
            return Optional.of(new OutsideChange.Unreadable(FileDigest.stampOf(known.path()), e.reason()));
        }
    }

    private Optional<Answer> askAbout(OutsideChange change, String question) {
        if (change instanceof OutsideChange.Deleted) {
            return prompts.ask(question, "It can be saved in its old place again.", Answer.SAVE_AGAIN, Answer.SAVE_AS);
        }
        String reason = change instanceof OutsideChange.Unreadable broken ? broken.reason() + "\n" : "";
        return prompts.ask(
                question,
                reason + "Replacing it loses those changes. To keep both, save under another name.",
                Answer.SAVE_AS,
                Answer.REPLACE);
    }

    private boolean write(Path path, Work<DesignFile> saving) {
        try {
            accept(prompts.await("Saving " + path.getFileName(), saving));
            editor.say("Saved " + path);
            return true;
        } catch (InputException e) {
            prompts.tell(
                    "The design was not saved",
                    e.describe(path) + "\nThe old file is unchanged, and your work is still open.");
            return false;
        }
    }

    /** Asks what to do with unsaved work, if there is any, and says whether the design may now go. */
    public boolean mayDiscard() {
        DesignFile current = file;
        if (current != null) {
            follow(current, check(current));
        }
        if (!isUnsaved()) {
            return true;
        }
        boolean beyondFile = needsDesignFile();
        String detail = beyondFile
                ? name()
                        + " holds only a formatter. The changes to the list, and any other formatters, need a design file."
                : pending != null
                        ? "The file " + pending.describe() + ". What you see here will be lost unless it is saved."
                        : "Changes that are not saved will be lost.";
        return prompts.ask(
                        "Save the changes to " + name() + "?",
                        detail,
                        beyondFile ? Answer.SAVE_AS : Answer.SAVE,
                        Answer.DISCARD)
                .filter(answer -> answer == Answer.DISCARD || (beyondFile ? saveAs() : save()))
                .isPresent();
    }
}
