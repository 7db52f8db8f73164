package dev.listwright.ui.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.listwright.design.Design;
import dev.listwright.design.Handout;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.exchange.outbound.Handover;
import dev.listwright.exchange.outbound.ListCsv;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.ListView;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.AtomicFile;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import dev.listwright.ui.Photographer;
import dev.listwright.ui.kit.Background;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.Symbol;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Sends the design out: to the clipboard for SharePoint, and to files. */
public final class Exports {

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Supplier<Optional<Path>> openFile;

    /** @param openFile the design's file, beside which exports are offered to be saved */
    public Exports(Workspace workspace, Dialogs dialogs, Supplier<Optional<Path>> openFile) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.openFile = openFile;
    }

    private Sheet sheet() {
        ListView view = workspace.listView();
        return new Sheet(
                new ListView(
                        view.list(),
                        view.settings(),
                        view.context().withWindow(workspace.viewing().window())),
                workspace.design().readFormatters());
    }

    public void copyForSharePoint() {
        Sheet sheet = sheet();
        workspace.activeSlot().flatMap(sheet.formatters()::in).ifPresent(formatter -> {
            String title = workspace.design().titleOf(formatter.slot());
            try {
                Handover handover = Handover.of(formatter, sheet);
                Controls.copyToClipboard(handover.text());
                dialogs.create("Copy for SharePoint", summary(title, handover), Dialogs.cancel("Close"))
                        .show();
            } catch (InputException e) {
                dialogs.tell("Nothing was copied", e.describe(title));
            }
        });
    }

    private static Node summary(String title, Handover handover) {
        VBox body = Controls.styled(
                new VBox(Controls.row(
                        Symbol.FINE.node(), Controls.paragraph(title + " is on the clipboard", "question"))),
                "dialog-body",
                "message");
        if (!handover.errors().isEmpty()) {
            body.getChildren()
                    .add(Controls.row(
                            Symbol.ERROR.node(),
                            Controls.paragraph(
                                    "It has " + Wording.count(handover.errors().size(), "error") + ". "
                                            + handover.errors().get(0).message())));
        }
        if (!handover.columns().isEmpty()) {
            body.getChildren()
                    .addAll(
                            Controls.label("These columns must be included", "pane-title"),
                            Controls.paragraph(handover.columns().stream()
                                    .map(column -> column.displayName().equals(column.name())
                                            ? column.name()
                                            : column.displayName() + " (" + column.name() + ")")
                                    .collect(joining(", "))));
        }
        body.getChildren()
                .addAll(
                        Controls.label("Where to paste", "pane-title"),
                        Controls.paragraph(
                                IntStream.range(0, handover.steps().size())
                                        .mapToObj(step -> (step + 1) + ". "
                                                + handover.steps().get(step))
                                        .collect(joining("\n")),
                                "steps"));
        return body;
    }

    public List<MenuItem> items() {
        ObservableValue<Boolean> noFormatter =
                new SimpleBooleanProperty(workspace.activeSlot().isEmpty());
        List<MenuItem> items = new ArrayList<>();
        Stream.of(ExportFormat.values())
                .forEach(format -> items.add(UserAction.of(format.label() + "…", () -> show(format))
                        .unless(noFormatter)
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

    /** Shows the export with what stands in its way, ready to be copied or saved. */
    private void show(ExportFormat format) {
        Sheet sheet = sheet();
        Formatter active =
                workspace.activeSlot().flatMap(sheet.formatters()::in).orElseThrow();
        TextArea text = Controls.styled(new TextArea(), "monospace");
        text.setId("export-text");
        text.setEditable(false);
        text.setWrapText(format == ExportFormat.MINIFIED);
        VBox obstacles = new VBox(4);
        CheckBox whole = new CheckBox("Apply every formatter of the design, not only "
                + workspace.design().titleOf(active.slot()));
        StringProperty result = new SimpleStringProperty("");
        whole.selectedProperty().subscribe(all -> {
            Formatters formatters = all ? sheet.formatters() : new Formatters(List.of(active));
            Stream<String> warnings;
            try {
                result.set(format.write(formatters, sheet.view().list().title()));
                warnings = formatters.all().stream()
                        .flatMap(formatter -> format.obstacles(formatter, sheet).stream())
                        .map(Problem::message)
                        .distinct();
            } catch (InputException e) {
                result.set("");
                warnings = Stream.of(e.reason());
            }
            // A text area cannot cope with the largest formatters; the buttons use the whole text.
            text.setText(result.get().length() > 40_000 ? result.get().substring(0, 40_000) + "\n…" : result.get());
            obstacles
                    .getChildren()
                    .setAll(warnings.limit(4)
                            .map(warning -> Controls.row(Symbol.ERROR.node(), Controls.paragraph(warning)))
                            .toList());
        });
        VBox body = Controls.styled(
                new VBox(Controls.shownWhile(new SimpleBooleanProperty(format.isScript()), whole), text, obstacles),
                "dialog-body");
        body.setPrefSize(760, 460);
        VBox.setVgrow(text, Priority.ALWAYS);
        ButtonType copy = Dialogs.accept("Copy");
        ButtonType save = Dialogs.alternative("Save…");
        Dialog<ButtonType> dialog = dialogs.create(format.label(), body, copy, save, Dialogs.cancel("Close"));
        Stream.of(copy, save)
                .forEach(button -> dialog.getDialogPane()
                        .lookupButton(button)
                        .disableProperty()
                        .bind(result.isEmpty()));
        dialog.showAndWait().ifPresent(button -> {
            if (button.equals(copy)) {
                Controls.copyToClipboard(result.get());
                workspace.message().set("Copied: " + format.label());
            } else if (button.equals(save)) {
                choose("." + format.extension(), format.label())
                        .ifPresent(path -> write(path, () -> result.get().getBytes(UTF_8)));
            }
        });
    }

    public void chooseHandout() {
        choose(".html", "Web page").ifPresent(this::saveHandout);
    }

    public void saveHandout(Path path) {
        Design design = workspace.design();
        Instant now = workspace.listView().context().now();
        write(path, () -> Handout.write(design, now).getBytes(UTF_8));
    }

    public void savePage(Path path) {
        Sheet sheet = sheet();
        Function<Sheet, String> page = page();
        write(path, () -> page.apply(sheet).getBytes(UTF_8));
    }

    public void savePicture(Path path) {
        Photographer.take(
                page().apply(sheet().firstRows(Photographer.MAX_ROWS)),
                workspace.viewing().window().width(),
                workspace.message()::set,
                image -> write(path, () -> Photographer.png(image)));
    }

    public void saveCsv(Path path) {
        ListView view = workspace.listView();
        write(path, () -> ListCsv.write(view.list(), view.context()).getBytes(UTF_8));
    }

    private Function<Sheet, String> page() {
        Layout layout = workspace.viewing().layout();
        Site site = new Site(
                workspace.design().theme(),
                workspace.design().siteFolder(),
                workspace.settings().remoteImages().get());
        return sheet -> Page.finished(sheet, layout, site).document();
    }

    private Optional<Path> choose(String extension, String kind) {
        return dialogs.chooseToSave(
                "Export", openFile.get().orElse(null), workspace.design().list().title() + extension, kind);
    }

    private void write(Path path, Supplier<byte[]> bytes) {
        new Background(dialogs)
                .run(
                        "Writing " + path.getFileName(),
                        () -> {
                            byte[] content = bytes.get();
                            if (!Thread.currentThread().isInterrupted()) {
                                AtomicFile.write(path, content);
                            }
                            return path;
                        },
                        written -> workspace.message().set("Exported " + written),
                        e -> dialogs.tell("The file could not be written", e.describe(path)));
    }
}
