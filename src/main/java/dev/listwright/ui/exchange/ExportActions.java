package dev.listwright.ui.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.design.Design;
import dev.listwright.design.Handout;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.exchange.outbound.ListCsv;
import dev.listwright.io.AtomicFile;
import dev.listwright.io.Content;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.task.Progress;
import dev.listwright.ui.PageScreenshot;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;

/** Sends the design out: to the clipboard for SharePoint, and to files. */
public final class ExportActions {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Supplier<Optional<Path>> openFile;

    /** @param openFile the design's file, beside which exports are offered to be saved */
    public ExportActions(Workspace workspace, Dialogs dialogs, Supplier<Optional<Path>> openFile) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.openFile = openFile;
    }

    public void copyForSharePoint() {
        workspace
                .activeSlot()
                .ifPresent(slot -> PasteChecklist.open(dialogs, workspace.design(), workspace.now(), slot));
    }

    public List<MenuItem> items() {

        List<MenuItem> items = new ArrayList<>();
        Stream.of(ExportFormat.values())
                .forEach(format -> items.add(UserAction.of(format.label() + "…", () -> show(format))
                        .unless(new SimpleBooleanProperty(
                                !format.isScript() && workspace.activeSlot().isEmpty()))
                        .menuItem()));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                UserAction.of(
                                "Preview as a picture…",
                                () -> choose(".png", "PNG picture").ifPresent(this::savePicture))
                        .menuItem(),
                UserAction.of(
                                "Preview as a web page…",
                                () -> choose(".html", "Web page").ifPresent(this::savePage))
                        .menuItem(),
                UserAction.of("List as CSV…", () -> choose(".csv", "CSV").ifPresent(this::saveCsv))
                        .menuItem()));
        return items;
    }

    private void show(ExportFormat format) {
        Consumer<String> copy = text -> {
            Controls.copyToClipboard(text);
            workspace.message().set("Copied: " + format.label());
        };
        Consumer<String> save = text -> choose("." + format.extension(), format.label())
                .ifPresent(path -> write(path, () -> Content.of(text.getBytes(UTF_8))));
        ExportDialog.open(dialogs, format, workspace.design(), workspace.now(), workspace.activeSlot(), copy, save);
    }

    public void chooseHandout() {
        choose(".html", "Web page").ifPresent(this::saveHandout);
    }

    public void saveHandout(Path path) {
        Design design = workspace.design();
        Instant now = workspace.listView().context().now();
        write(path, () -> Content.of(Handout.write(design, now).getBytes(UTF_8)));
    }

    public void savePage(Path path) {
        Supplier<Page> page = page(MockList.MAX_ROWS);
        write(path, () -> page.get()::writeTo);
    }

    public void savePicture(Path path) {
        Supplier<Page> page = page(PageScreenshot.MAX_ROWS);
        int width = workspace.viewing().window().width();
        write(path, () -> Content.of(PageScreenshot.png(photograph(page.get().document(), width))));
    }

    public void saveCsv(Path path) {
        ListView view = workspace.listView();
        write(path, () -> Content.of(ListCsv.write(view.list(), view.context()).getBytes(UTF_8)));
    }

    /** Waits, on a worker, for the UI thread, which alone can paint a page. */
    private Image photograph(String html, int width) {
        Progress.report("Painting");
        BlockingQueue<Image> photo = new ArrayBlockingQueue<>(1);
        Platform.runLater(() -> PageScreenshot.take(html, width, workspace.message()::set, photo::add));
        try {
            return photo.take();
        } catch (InterruptedException cancelled) {
            throw new CancellationException();
        }
    }

    /** The design as it is now seen, for a worker to read. */
    private Supplier<Sheet> sheet() {
        Design design = workspace
                .design()
                .withContext(workspace
                        .design()
                        .context()
                        .withWindow(workspace.viewing().window()));
        Instant now = workspace.now();
        return () -> design.sheetAt(now);
    }

    private Supplier<Page> page(int rows) {
        Supplier<Sheet> sheet = sheet();
        Layout layout = workspace.viewing().layout();
        Site site = workspace.design().site(workspace.settings().remoteImages().get());
        return () -> Page.finished(sheet.get().firstRows(rows), layout, site);
    }

    private Optional<Path> choose(String extension, String kind) {
        return dialogs.chooseToSave(
                "Export", openFile.get().orElse(null), workspace.design().list().title() + extension, kind);
    }

    private void write(Path path, Supplier<Content> maker) {
        new BackgroundTasks(dialogs)
                .run(
                        "Writing " + path.getFileName(),
                        () -> {
                            Content content = maker.get();
                            Progress.report("Saving");
                            AtomicFile.write(path, content);
                            return path;
                        },
                        written -> workspace.message().set("Exported " + written),
                        e -> dialogs.tell("The file could not be written", e.describe(path)));
    }
}
