package dev.listwright.ui.shell;

import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.design.DesignFormat;
import dev.listwright.design.FileSession;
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
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.stage.FileChooser;

/** The window's commands that start, open and save designs. {@link FileSession} sees to it that no work is lost. */
public final class FileActions {
    private static final Set<String> TABLES = Set.of("csv", "tsv", "xlsx", "xlsm", "xls", "txt");

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final FileSession session;
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper();

    FileActions(Workspace workspace, Dialogs dialogs) {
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
        if (mayDiscard()) {
            session.start(design);
        }
    }

    /** Loads something to take the design's place. The window takes keys meanwhile, so new edits are asked about too. */
    private <T> void replaceDesign(
            String activity, Work<T> loading, Consumer<T> use, Consumer<InputException> refused) {
        if (mayDiscard()) {
            Design released = workspace.design();
            new BackgroundTasks(dialogs)
                    .run(
                            activity,
                            loading,
                            loaded -> {
                                if (released.isSameAs(workspace.design()) || mayDiscard()) {
                                    use.accept(loaded);
                                }
                            },
                            refused);
        }
    }

    public void startFromClipboard() {
        String text = Controls.clipboardText();
        if (text.isBlank()) {
            dialogs.tell("The clipboard has no text", "Copy a formatter's JSON first.");
        } else if (text.length() > Formatter.MAX_MEGABYTES * FileBytes.MEGABYTE) {
            dialogs.tell(
                    "The clipboard could not be used",
                    "The formatter is over the limit of " + Formatter.MAX_MEGABYTES + " MB.");
        } else {
            replaceDesign(
                    "Inferring a list",
                    () -> Design.around(FormatterKind.detect(text, ""), text, null, ""),
                    session::startUnsaved,
                    e -> dialogs.tell("The clipboard could not be used", e.reason()));
        }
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
        } else {
            replaceDesign(
                    "Opening " + name,
                    () -> DesignFile.open(path),
                    opened -> show(mayReadPictures(opened) ? opened : opened.withSiteFolder(null)),
                    e -> dialogs.tell(name + " could not be opened", e.describe(path)));
        }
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
