package dev.listwright.ui.shell;

import dev.listwright.assist.visual.Template;
import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.design.DesignFormat;
import dev.listwright.design.FileSession;
import dev.listwright.design.SiteFolder;
import dev.listwright.design.StarterTemplates;
import dev.listwright.exchange.definition.DefinitionFile;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.io.FileBytes;
import dev.listwright.list.ListFile;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import dev.listwright.ui.exchange.ImportDialog;
import dev.listwright.ui.exchange.LiveListDialog;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.pieces.WizardDialog;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.FileChooser;

/** The window's commands that start, open and save designs. {@link FileSession} sees to it that no work is lost. */
public final class FileActions {
    private static final Set<String> TABLES = Set.of("csv", "tsv", "xlsx", "xlsm", "xls", "txt");

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final FileSession session;
    private final DefinitionOpener definitions;
    private final OpenWindows windows;
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper();

    FileActions(Workspace workspace, Dialogs dialogs, NoticeBar notices, OpenWindows windows) {
        this.windows = windows;
        definitions = new DefinitionOpener(dialogs, notices);
        workspace.onOpened(() -> notices.hide(DefinitionOpener.NOTICE));
        this.workspace = workspace;
        this.dialogs = dialogs;
        session = new FileSession(workspace, new FileDialogs(dialogs));
        session.onChange(() -> title.set(session.name() + (session.isUnsaved() ? " •" : "") + " – Listwright"));
        workspace.designProperty().subscribe(design -> session.designChanged());
    }

    FileSession session() {
        return session;
    }

    public Optional<Path> path() {
        return session.path();
    }

    /** Whether the design is a new one that nobody has worked on. */
    boolean isUntouched() {
        return session.file().isEmpty() && !session.isUnsaved();
    }

    ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    /** Starts on a design that has no file yet. */
    public void start(Design design) {
        vacant().session.start(design);
    }

    /** Starts on a new formatter, and offers the layouts that its kind has. */
    void startNew(FormatterKind kind) {
        FileActions target = vacant();
        target.session.start(StarterTemplates.fresh(kind));
        if (!Template.layouts(kind).isEmpty()) {
            WizardDialog.chooseLayout(target.workspace, target.dialogs, kind);
        }
    }

    /** Those of the window for another design: this one if nothing would be closed by that, or else a new one. */
    private FileActions vacant() {
        if (isUntouched()) {
            return this;
        }
        FileActions other = windows.addEmpty().files();
        // On a small screen the new window covers this one.
        Platform.runLater(() -> other.workspace.say(session.name() + " is still open in its own window."));
        return other;
    }

    /** @param loading gives what opens the design, which is run on the UI thread */
    private void openLoaded(String activity, Work<Runnable> loading, Consumer<InputException> refused) {
        new BackgroundTasks(dialogs).run(activity, loading, Runnable::run, refused);
    }

    private void openListOf(DefinitionFile file) {
        definitions.open(file, imported -> {
            FileActions target = vacant();
            target.session.startUnsaved(Design.of(imported.definition()));
            target.definitions.report(imported);
        });
    }

    public void startFromClipboard() {
        String text = Controls.clipboardText();
        if (text.isBlank()) {
            dialogs.tell("The clipboard has no text", "Copy a formatter's JSON, a template or a site script first.");
        } else {
            openLoaded(
                    "Reading the clipboard",
                    () -> load(text),
                    e -> dialogs.tell("The clipboard could not be used", e.describe("Clipboard")));
        }
    }

    private Runnable load(String text) throws InputException {
        int limit = DefinitionFile.mayBe(text) ? ListFile.MAX_MEGABYTES : Formatter.MAX_MEGABYTES;
        if (text.length() > limit * FileBytes.MEGABYTE) {
            throw new InputException("The text is over the limit of " + limit + " MB.");
        }
        Path here = Path.of("clipboard");
        Optional<DefinitionFile> described =
                DesignFormat.isDesign(here, text) ? Optional.empty() : DefinitionFile.read(text);
        if (described.isPresent()) {
            return () -> openListOf(described.get());
        }
        Design design = DesignFormat.isDesign(here, text)
                ? DesignFormat.read(text, here).withSiteFolder(null)
                : Design.around(FormatterKind.detect(text, ""), text, null, "");
        return () -> vacant().session.startUnsaved(design);
    }

    private Runnable load(Path path) throws InputException {
        Optional<DefinitionFile> described = DesignFormat.hasExtension(path)
                ? Optional.empty()
                : DesignFile.definitionsIn(path, DesignFile.read(path));
        if (described.isPresent()) {
            return () -> openListOf(described.get());
        }
        DesignFile opened = DesignFile.open(path);
        return () -> {
            // Asked again, since the same file may have been opened while this was being read.
            if (!windows.showWindowOf(path)) {
                DesignFile allowed = mayReadPictures(opened) ? opened : opened.withSiteFolder(null);
                vacant().show(allowed);
            }
        };
    }

    /** Says whether a pasted text is a whole list's, in which case it is opened instead of being put into a formatter. */
    boolean takePaste(String text) {
        boolean isDefinition = DefinitionFile.mayBe(text);
        if (isDefinition) {
            startFromClipboard();
        }
        return isDefinition;
    }

    void startFromLiveList() {
        LiveListDialog.open(dialogs, this::startFromClipboard, this::chooseAndOpen);
    }

    void chooseAndOpen() {
        dialogs.chooseToOpen(
                        "Open",
                        path().orElse(null),
                        new FileChooser.ExtensionFilter(
                                "Designs, formatters and templates", "*" + DesignFormat.EXTENSION, "*.json", "*.xml"),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(this::open);
    }

    void chooseAndImport() {
        dialogs.chooseToOpen(
                        "Import a list",
                        path().orElse(null),
                        new FileChooser.ExtensionFilter(
                                "Lists", "*.csv", "*.tsv", "*.xlsx", "*.json", "*.xml", "*" + DesignFormat.EXTENSION),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(chosen -> ImportDialog.open(workspace, dialogs, chosen));
    }

    /** Opens a design, a formatter or a template; a table is imported into the open design. */
    public void open(Path path) {
        String name = String.valueOf(path.getFileName());
        if (TABLES.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))
                && !DesignFile.holdsFormatter(path)) {
            ImportDialog.open(workspace, dialogs, path);
        } else if (!windows.showWindowOf(path)) {
            openLoaded(
                    "Opening " + name,
                    () -> load(path),
                    e -> dialogs.tell(name + " could not be opened", e.describe(path)));
        }
    }

    /** Opens a file that is dropped on the scene. */
    void acceptDrops(Scene scene) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                Path dropped = event.getDragboard().getFiles().get(0).toPath();
                event.setDropCompleted(true);
                event.consume();
                // A question asked during the drop would keep the other program waiting.
                Platform.runLater(() -> open(dropped));
            }
        });
    }

    private void show(DesignFile opened) {
        session.open(opened);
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

    void save() {
        saving(session::save);
    }

    void saveAs() {
        saving(session::saveAs);
    }

    boolean mayDiscard() {
        return saving(session::mayDiscard);
    }

    /** A file that has been written is a recent one. */
    private boolean saving(BooleanSupplier command) {
        Optional<DesignFile> before = session.file();
        boolean result = command.getAsBoolean();
        session.file().filter(after -> !before.equals(Optional.of(after))).ifPresent(this::remember);
        return result;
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
}
