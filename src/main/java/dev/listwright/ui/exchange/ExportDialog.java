package dev.listwright.ui.exchange;

import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows an export with what stands in its way, ready to be copied or saved. */
final class ExportDialog {
    /** A text area cannot cope with the largest formatters. The buttons use the whole text. */
    private static final int CHARACTERS_SHOWN = 40_000;

    private static final int OBSTACLES_SHOWN = 4;

    private final ExportFormat format;
    private final Export own;
    private final Export whole;
    private final CheckBox everything = new CheckBox();
    private final TextArea text = Controls.styled(new TextArea(), "monospace");
    private final VBox obstacles = new VBox(4);

    /** @param text empty where nothing can be written */
    private record Export(String text, List<String> obstacles) {
        static Export of(ExportFormat format, Formatters formatters, Sheet sheet) {
            try {
                return new Export(
                        format.write(formatters, sheet.view().list().title()),
                        formatters.all().stream()
                                .flatMap(formatter -> format.obstacles(formatter, sheet).stream())
                                .map(Problem::message)
                                .distinct()
                                .limit(OBSTACLES_SHOWN)
                                .toList());
            } catch (InputException e) {
                return new Export("", List.of(e.reason()));
            }
        }
    }

    private ExportDialog(ExportFormat format, Export own, Export whole) {
        this.format = format;
        this.own = own;
        this.whole = whole;
    }

    /** @param title names the active formatter */
    static void open(
            Dialogs dialogs,
            ExportFormat format,
            String title,
            Formatter active,
            Sheet sheet,
            Consumer<String> copy,
            Consumer<String> save) {
        new BackgroundTasks(dialogs)
                .run(
                        "Exporting " + title,
                        () -> List.of(
                                Export.of(format, new Formatters(List.of(active)), sheet),
                                Export.of(format, sheet.formatters(), sheet)),
                        both -> new ExportDialog(format, both.get(0), both.get(1)).show(dialogs, title, copy, save),
                        e -> dialogs.tell("Nothing was exported", e.describe(title)));
    }

    private void show(Dialogs dialogs, String title, Consumer<String> copy, Consumer<String> save) {
        text.setId("export-text");
        text.setEditable(false);
        text.setWrapText(format == ExportFormat.MINIFIED);
        everything.setText("Apply every formatter of the design, not only " + title);
        everything.selectedProperty().subscribe(all -> refresh());
        VBox body = Controls.styled(
                new VBox(
                        Controls.shownWhile(new SimpleBooleanProperty(format.isScript()), everything), text, obstacles),
                "dialog-body");
        body.setPrefSize(760, 460);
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
        return everything.isSelected() ? whole : own;
    }

    private void refresh() {
        String all = chosen().text();
        text.setText(all.length() > CHARACTERS_SHOWN ? all.substring(0, CHARACTERS_SHOWN) + "\n…" : all);
        obstacles
                .getChildren()
                .setAll(chosen().obstacles().stream()
                        .map(warning -> Controls.row(AppIcon.ERROR.node(), Controls.paragraph(warning)))
                        .toList());
    }
}
