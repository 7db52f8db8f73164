package dev.listwright.ui.shell;

import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.design.DesignFormat;
import dev.listwright.design.SiteFolder;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.io.FileBytes;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import dev.listwright.ui.exchange.ImportDialog;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.model.Workspace;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** Opens and saves the window's design, and never lets work be lost without asking. */
public final class FileActions {
    private static final Set<String> TABLES = Set.of("csv", "tsv", "xlsx", "xlsm", "xls", "txt");

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final ObjectProperty<@Nullable DesignFile> file = new SimpleObjectProperty<>();
    /** The design that there would be no point in saving; null when the open one exists nowhere else. */
    private final ObjectProperty<@Nullable Design> baseline;

    private final BooleanBinding unsaved;

    FileActions(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        baseline = new SimpleObjectProperty<>(workspace.design());
        unsaved = Bindings.createBooleanBinding(() -> !isKeptIn(baseline.get()), workspace.designProperty(), baseline);
    }

    private boolean isKeptIn(@Nullable Design saved) {
        return saved != null
                && (workspace.design().equals(saved) || workspace.design().isStepOf(saved));
    }

    BooleanBinding unsaved() {
        return unsaved;
    }

    Optional<DesignFile> file() {
        return Optional.ofNullable(file.get());
    }

    public Optional<Path> path() {
        return file().map(DesignFile::path);
    }

    /** Whether the design is a new one that nobody has worked on. */
    boolean isUntouched() {
        return file.get() == null && !unsaved.get();
    }

    StringBinding title() {
        return Bindings.createStringBinding(
                () -> name() + (unsaved.get() ? " •" : "") + " – Listwright",
                file,
                unsaved,
                workspace.designProperty());
    }

    private String name() {
        return file().map(DesignFile::name).orElse(workspace.design().list().title());
    }

    /** Starts on a design that has no file yet. */
    public void start(Design design) {
        if (mayDiscard()) {
            use(design, null);
        }
    }

    void startFromClipboard() {
        String text = Controls.clipboardText();
        if (text.isBlank()) {
            dialogs.tell("The clipboard has no text", "Copy a formatter's JSON first.");
        } else if (text.length() > Formatter.MAX_MEGABYTES * FileBytes.MEGABYTE) {
            dialogs.tell(
                    "The clipboard could not be used",
                    "The formatter is over the limit of " + Formatter.MAX_MEGABYTES + " MB.");
        } else if (mayDiscard()) {
            new BackgroundTasks(dialogs)
                    .run(
                            "Inferring a list",
                            () -> Design.around(FormatterKind.detect(text, ""), text, null, ""),
                            design -> resume(design, null),
                            e -> dialogs.tell("The clipboard could not be used", e.reason()));
        }
    }

    /** Goes on with work that is not in its file, or has none. */
    void resume(Design design, @Nullable DesignFile origin) {
        use(design, origin);
        baseline.set(origin == null ? null : origin.design());
    }

    private void use(Design design, @Nullable DesignFile origin) {
        workspace.open(design);
        file.set(origin);
        baseline.set(design);
    }

    void chooseAndOpen() {
        dialogs.chooseToOpen(
                        "Open",
                        path().orElse(null),
                        new FileChooser.ExtensionFilter(
                                "Designs and formatters", "*" + DesignFormat.EXTENSION, "*.json"),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(this::open);
    }

    void chooseAndImport() {
        dialogs.chooseToOpen(
                        "Import a list",
                        path().orElse(null),
                        new FileChooser.ExtensionFilter(
                                "Lists", "*.csv", "*.tsv", "*.xlsx", "*.json", "*" + DesignFormat.EXTENSION),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(chosen -> ImportDialog.open(workspace, dialogs, chosen));
    }

    /** Opens a design or a formatter; a table is imported into the open design. */
    public void open(Path path) {
        String name = String.valueOf(path.getFileName());
        if (TABLES.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))
                && !DesignFile.holdsFormatter(path)) {
            ImportDialog.open(workspace, dialogs, path);
        } else if (mayDiscard()) {
            new BackgroundTasks(dialogs)
                    .run(
                            "Opening " + name,
                            () -> DesignFile.open(path),
                            opened -> show(mayReadPictures(opened) ? opened : opened.withSiteFolder(null)),
                            e -> dialogs.tell(name + " could not be opened", e.describe(path)));
        }
    }

    private void show(DesignFile opened) {
        use(opened.design(), opened);
        remember(opened);
        opened.content()
                .encoding()
                .warning()
                .ifPresent(warning -> workspace.message().set(warning.message()));
    }

    private boolean mayReadPictures(DesignFile opened) {
        return SiteFolder.foreign(opened.design(), opened.path())
                .filter(site -> !SiteFolder.isAllowed(site, workspace.settings().file()))
                .map(site -> dialogs.ask(
                                "Show pictures from outside the design's folder?",
                                opened.name() + " takes its pictures from " + site
                                        + ". They would appear in the preview, and in the pages that you export."
                                        + " Without it, the design is saved with no site folder.",
                                Dialogs.alternative("Use that folder"),
                                Dialogs.cancel("Open without it"))
                        .isPresent())
                .orElse(true);
    }

    /** Says whether everything has been saved. */
    public boolean save() {
        DesignFile current = file.get();
        if (current == null) {
            return saveAs();
        }
        if (hasChangedOnDisk(current)
                && dialogs.ask(
                                current.name() + " has been changed by another program",
                                "Saving replaces those changes with yours.",
                                Dialogs.accept("Replace them"),
                                Dialogs.cancel("Cancel"))
                        .isEmpty()) {
            return false;
        }
        Design design = workspace.design();
        if (!write(current.path(), () -> current.save(design))) {
            return false;
        }
        if (current.wouldLose(workspace.design())) {
            workspace
                    .message()
                    .set("Saved the formatter to " + current.name() + ". To keep the list too, use Save as design.");
        }
        return !unsaved.get();
    }

    private boolean hasChangedOnDisk(DesignFile known) {
        try {
            return new BackgroundTasks(dialogs)
                    .await("Checking " + known.name(), known::changedOnDisk)
                    .isPresent();
        } catch (InputException unknown) {
            return true;
        }
    }

    boolean saveAs() {
        return dialogs.chooseToSave(
                        "Save as design",
                        path().orElse(null),
                        name().replaceFirst("(?i)\\.(json|listwright)$", "") + DesignFormat.EXTENSION,
                        "Listwright design")
                .filter(this::saveAs)
                .isPresent();
    }

    /** Saves the whole design. A name that would pass it off as a formatter gets the design's extension. */
    public boolean saveAs(Path chosen) {
        Path path = DesignFormat.hasExtension(chosen) ? chosen : Path.of(chosen + DesignFormat.EXTENSION);
        Design design = workspace.design();
        return write(path, () -> DesignFile.saveDesign(design, path));
    }

    private boolean write(Path path, Work<DesignFile> saving) {
        try {
            DesignFile saved = new BackgroundTasks(dialogs).await("Saving " + path.getFileName(), saving);
            accept(saved);
            remember(saved);
            workspace.message().set("Saved " + saved.path());
            return true;
        } catch (InputException e) {
            dialogs.tell(
                    "The design was not saved",
                    e.describe(path) + "\nThe old file is unchanged, and your work is still open.");
            return false;
        }
    }

    /** Takes the file as the state that edits are measured against. */
    void accept(DesignFile onDisk) {
        file.set(onDisk);
        baseline.set(onDisk.design());
    }

    private void remember(DesignFile used) {
        try {
            workspace.settings().file().addRecent(used.path());
            Optional<Path> site = SiteFolder.foreign(used.design(), used.path());
            if (site.isPresent()) {
                SiteFolder.allow(site.get(), workspace.settings().file());
            }
        } catch (InputException e) {
            workspace.message().set("The list of recent files could not be saved. " + e.reason());
        }
    }

    /** Asks what to do with unsaved work, if there is any, and says whether the design may now go. */
    boolean mayDiscard() {
        if (!unsaved.get()) {
            return true;
        }
        boolean beyondFile =
                file().filter(current -> current.wouldLose(workspace.design())).isPresent();
        ButtonType save = Dialogs.accept(beyondFile ? "Save as design…" : "Save");
        String detail = beyondFile
                ? name()
                        + " holds only a formatter. The changes to the list, and any other formatters, need a design file."
                : "Changes that are not saved will be lost.";
        return dialogs.ask(
                        "Save the changes to " + name() + "?",
                        detail,
                        save,
                        Dialogs.alternative("Don't save"),
                        Dialogs.cancel("Cancel"))
                .filter(answer -> !answer.equals(save) || (beyondFile ? saveAs() : save()))
                .isPresent();
    }
}
