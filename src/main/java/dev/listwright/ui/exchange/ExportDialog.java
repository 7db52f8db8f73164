package dev.listwright.ui.exchange;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.listwright.design.Design;
import dev.listwright.design.DesignExport;
import dev.listwright.exchange.outbound.Deployment;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows an export with what stands in its way, ready to be copied or saved. */
final class ExportDialog {
    /** A text area cannot cope with the largest formatters. The buttons use the whole text. */
    private static final int CHARACTERS_SHOWN = 20_000;

    private static final int REMARKS_SHOWN = 4;
    private static final Map<String, String> HOW_TO_USE = new Resource("exchange/how-to-use.tsv")
            .table().stream().collect(toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));

    private final ExportFormat format;
    private final Export usual;
    private final Export other;
    private final CheckBox option = new CheckBox();
    private final TextArea text = Controls.styled(new TextArea(), "monospace");
    private final VBox remarks = new VBox(4);

    /** @param text empty where nothing can be written */
    private record Export(String text, List<String> errors, List<String> omissions) {
        static Export of(ExportFormat format, Design design, Deployment deployment) {
            Optional<Formatter> broken =
                    deployment.formatters().stream().filter(Formatter::isBroken).findFirst();
            try {
                DesignExport export = DesignExport.of(format, design, deployment, true, true);
                List<String> errors = export.obstacles().entrySet().stream()
                        .flatMap(found -> found.getValue().stream()
                                .map(problem -> design.titleOf(found.getKey()) + ": " + problem.message()))
                        .distinct()
                        .limit(REMARKS_SHOWN)
                        .toList();
                return new Export(export.text(), errors, export.omissions());
            } catch (InputException e) {
                return new Export(
                        "",
                        List.of(broken.map(own -> design.titleOf(own.slot()) + ": ")
                                        .orElse("")
                                + e.reason()),
                        List.of());
            }
        }
    }

    private ExportDialog(ExportFormat format, Export usual, Export other) {
        this.format = format;
        this.usual = usual;
        this.other = other;
    }

    /** A script holds the whole design unless the user narrows it to the active formatter. */
    static void open(
            Dialogs dialogs,
            ExportFormat format,
            Design design,
            Instant now,
            Optional<Slot> active,
            Consumer<String> copy,
            Consumer<String> save) {
        String option = format == ExportFormat.PNP_TEMPLATE
                ? "Include the mock rows"
                : format.isScript()
                                && !format.describesList()
                                && design.formatters().size() > 1
                        ? active.map(slot -> "Apply only the formatter of " + design.titleOf(slot))
                                .orElse("")
                        : "";
        new BackgroundTasks(dialogs)
                .run(
                        "Exporting",
                        () -> {
                            Formatters all = design.readFormatters();
                            Deployment whole = design.deploymentOf(all.all(), now);
                            Deployment one = design.deploymentOf(
                                    active.flatMap(all::in).stream().toList(), now);
                            Export usual = Export.of(format, design, format.isScript() ? whole : one);
                            return List.of(
                                    usual,
                                    option.isEmpty()
                                            ? usual
                                            : Export.of(
                                                    format,
                                                    design,
                                                    format.describesList() ? whole.withRows(true) : one));
                        },
                        both -> new ExportDialog(format, both.get(0), both.get(1)).show(dialogs, option, copy, save),
                        e -> dialogs.tell("Nothing was exported", e.reason()));
    }

    private void show(Dialogs dialogs, String optionLabel, Consumer<String> copy, Consumer<String> save) {
        text.setId("export-text");
        text.setEditable(false);
        text.setWrapText(format == ExportFormat.MINIFIED);
        option.setText(optionLabel);
        option.setMnemonicParsing(false);
        option.selectedProperty().subscribe(all -> refresh());
        VBox body = Controls.styled(new VBox(text, remarks), "dialog-body");
        if (!optionLabel.isEmpty()) {
            body.getChildren().add(0, option);
        }
        Optional.ofNullable(HOW_TO_USE.get(format.toString()))
                .ifPresent(help -> body.getChildren().add(0, Controls.paragraph(help)));
        body.setPrefSize(780, 520);
        VBox.setVgrow(text, Priority.ALWAYS);
        ButtonType copying = Dialogs.accept("Copy");
        ButtonType saving = Dialogs.alternative("Save…");
        Dialog<ButtonType> dialog = dialogs.create(format.label(), body, copying, saving, Dialogs.cancel("Close"));
        Stream.of(copying, saving)
                .forEach(button -> dialog.getDialogPane()
                        .lookupButton(button)
                        .disableProperty()
                        .bind(text.textProperty().isEmpty()));
        dialog.showAndWait()
                .map(Map.of(copying, copy, saving, save)::get)
                .ifPresent(action -> action.accept(chosen().text()));
    }

    private Export chosen() {
        return option.isSelected() ? other : usual;
    }

    private void refresh() {
        String all = chosen().text();
        text.setText(all.length() > CHARACTERS_SHOWN ? all.substring(0, CHARACTERS_SHOWN) + "\n…" : all);
        remarks.getChildren().clear();
        chosen().errors()
                .forEach(error ->
                        remarks.getChildren().add(Controls.row(AppIcon.ERROR.node(), Controls.paragraph(error))));
        chosen().omissions()
                .forEach(
                        note -> remarks.getChildren().add(Controls.row(AppIcon.HINT.node(), Controls.paragraph(note))));
    }
}
