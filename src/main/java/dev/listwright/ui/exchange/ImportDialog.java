package dev.listwright.ui.exchange;

import dev.listwright.design.Design;
import dev.listwright.design.ViewEdits;
import dev.listwright.exchange.inbound.ImportOptions;
import dev.listwright.exchange.inbound.ImportedList;
import dev.listwright.exchange.inbound.ListImport;
import dev.listwright.exchange.inbound.SettingChoice;
import dev.listwright.formatter.Slot;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.Row;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.values.ValueCell;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows a file as it has been understood, with every type and setting open to correction, before it replaces the list. */
public final class ImportDialog {
    private static final int ROWS_SHOWN = 50;
    private static final int COLUMNS_SHOWN = 60;

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Path file;
    private final FlowPane settings = Controls.styled(new FlowPane(), "import-settings");
    private final VBox remarks = new VBox(4);
    private final TableView<Row> table = Controls.styled(new TableView<>(), "grid", "bordered", "import-preview");
    private ImportOptions options = ImportOptions.DETECT;
    private ImportedList imported;

    private ImportDialog(Workspace workspace, Dialogs dialogs, Path file, ImportedList imported) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.file = file;
        this.imported = imported;
    }

    public static void open(Workspace workspace, Dialogs dialogs, Path file) {
        read(
                dialogs,
                file,
                ImportOptions.DETECT,
                imported -> new ImportDialog(workspace, dialogs, file, imported).show(),
                () -> {});
    }

    private static void read(
            Dialogs dialogs, Path file, ImportOptions options, Consumer<ImportedList> done, Runnable abandoned) {
        new BackgroundTasks(dialogs)
                .run(
                        "Reading " + file.getFileName(),
                        () -> ListImport.read(file, options),
                        done,
                        e -> {
                            abandoned.run();
                            dialogs.tell(
                                    "The list could not be imported", e.describe(String.valueOf(file.getFileName())));
                        },
                        abandoned);
    }

    private void show() {
        table.setFixedCellSize(28);
        table.setPlaceholder(Controls.emptyState(AppIcon.COLUMN, "The file has no rows."));
        VBox body = new VBox(10, settings, table, remarks);
        body.setPrefSize(860, 440);
        VBox.setVgrow(table, Priority.ALWAYS);
        refresh();
        dialogs.edit("Import " + file.getFileName(), body, "Import", this::take);
    }

    private void change(ImportOptions changed) {
        read(
                new Dialogs(table.getScene().getWindow()),
                file,
                changed,
                again -> {
                    options = changed;
                    imported = again;
                    refresh();
                },
                this::refresh);
    }

    private void refresh() {
        MockList list = imported.file().list();
        settings.getChildren()
                .setAll(imported.decisions().stream().map(this::control).toList());
        table.getColumns()
                .setAll(list.columns().stream()
                        .limit(COLUMNS_SHOWN)
                        .map(this::tableColumn)
                        .toList());
        table.getItems()
                .setAll(list.rows().subList(0, Math.min(ROWS_SHOWN, list.rows().size())));
        remarks.getChildren().clear();
        imported.questions()
                .forEach(question -> remarks.getChildren()
                        .add(Controls.row(
                                AppIcon.WARNING.node(),
                                Controls.paragraph(question.doubt() + " Choose under "
                                        + question.setting().label() + "."))));
        int formatters = read().formatters().size();
        Stream.concat(
                        imported.notes().stream().limit(6),
                        Stream.of(Wording.count(list.rows().size(), "row") + " and "
                                + Wording.count(list.columns().size(), "column")
                                + (formatters == 0 ? "" : ", with " + Wording.count(formatters, "formatter") + ",")
                                + " will replace the design's list. Undo brings the old one back."))
                .forEach(note -> remarks.getChildren().add(Controls.paragraph(note, "muted")));
    }

    private Node control(SettingChoice decision) {
        ComboBox<SettingChoice.Answer> box =
                Controls.choice(decision.setting().label(), decision.answers(), SettingChoice.Answer::label);
        box.setId(decision.setting().name().toLowerCase(Locale.ROOT));
        box.setPromptText("Choose…");
        box.setMaxWidth(240);
        box.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), decision.doubt() != null);
        decision.answers().stream()
                .filter(answer -> decision.doubt() == null && answer.value().equals(decision.taken()))
                .findFirst()
                .ifPresent(box::setValue);
        box.valueProperty().subscribe((was, answer) -> change(options.with(decision.setting(), answer.value())));
        return new VBox(2, Controls.label(decision.setting().label(), "form-label"), box);
    }

    private TableColumn<Row, CellValue> tableColumn(Column column) {
        ComboBox<ColumnType> type =
                Controls.choice("Type of " + column.displayName(), List.of(ColumnType.values()), ColumnType::label);
        type.setValue(column.type());
        type.setMaxWidth(Double.MAX_VALUE);
        type.valueProperty().subscribe((was, is) -> change(options.withType(column.name(), is)));
        TableColumn<Row, CellValue> own = new TableColumn<>();
        own.setGraphic(new VBox(4, Controls.label(column.displayName()), type));
        own.setPrefWidth(180);
        own.setSortable(false);
        own.setReorderable(false);
        own.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().get(column.name())));
        own.setCellFactory(
                any -> new ValueCell(column, () -> workspace.listView().context()));
        return own;
    }

    private void take() throws InputException {
        if (!imported.questions().isEmpty()) {
            throw new InputException(
                    "Choose under " + imported.questions().get(0).setting().label()
                            + " first: the file can be read in more than one way.");
        }
        Design read = read();
        MockList list = read.list().title().equals(MockList.DEFAULT_TITLE)
                ? read.list().withTitle(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
                : read.list();
        workspace.edit("Import list", design -> {
            // A table says nothing of views, so the design's own stay, without what named the old columns.
            Design base =
                    imported.definition() != null || !imported.file().views().isEmpty()
                            ? new ViewEdits(design).merge(read.views())
                            : design.withViews(design.views().mapSettings(view -> read.view()));
            Map<Slot, String> formatters = new LinkedHashMap<>(base.formatters());
            formatters.putAll(read.formatters());
            return base.withList(list).withFormatters(formatters);
        });
    }

    private Design read() {
        return imported.definition() != null
                ? Design.of(imported.definition().definition())
                : Design.of(imported.file());
    }
}
