package dev.listwright.ui.exchange;

import dev.listwright.exchange.definition.DefinitionFile;
import dev.listwright.exchange.outbound.BrowserScripts;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.UserAction;
import java.util.Map;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Offers the script that reads a live list in the browser, and takes its result. */
public final class LiveListDialog {
    private LiveListDialog() {}

    /** @param paste is run when the result is on the clipboard */
    public static void open(Dialogs dialogs, Runnable paste, Runnable chooseFile) {
        CheckBox withRows =
                new CheckBox("Read up to " + BrowserScripts.MOST_ROWS + " rows too. Otherwise rows are made up.");
        withRows.setSelected(true);
        TextArea script = Controls.styled(new TextArea(), "monospace");
        script.setEditable(false);
        script.setAccessibleText("The script");
        Label copied = Controls.label("", "muted");
        withRows.selectedProperty().subscribe(rows -> {
            script.setText(BrowserScripts.reading(rows));
            copied.setText("");
        });
        Button copy = UserAction.of("Copy the script", () -> {
                    Controls.copyToClipboard(script.getText());
                    copied.setText("Copied");
                })
                .with(AppIcon.COPY)
                .button();
        copy.getStyleClass().remove("tool");
        VBox body = Controls.styled(
                new VBox(
                        Controls.paragraph("Bring in a list with its views and formatters", "question"),
                        Controls.paragraph(
                                "This needs no app and no admin. A script reads the list in your browser, as you. It changes nothing."),
                        withRows,
                        Controls.row(Controls.label("1."), copy, copied),
                        Controls.paragraph(
                                "2.  Open the list in your browser, press F12 and choose Console. Paste the script there, and press Enter."
                                        + " The first time, the browser may ask you to type \"allow pasting\"."),
                        Controls.paragraph("3.  Choose Copy in the box that appears on the page, and come back here."),
                        script),
                "dialog-body");
        body.setPrefSize(720, 460);
        VBox.setVgrow(script, Priority.ALWAYS);
        ButtonType pasting = Dialogs.accept("Paste the result");
        ButtonType opening = Dialogs.alternative("Open it from a file…");
        Dialog<ButtonType> dialog =
                dialogs.create("From a SharePoint list", body, pasting, opening, Dialogs.cancel("Cancel"));
        dialog.getDialogPane().lookupButton(pasting).addEventFilter(ActionEvent.ACTION, event -> {
            if (!DefinitionFile.mayBe(Controls.clipboardText())) {
                copied.setText("The result is not on the clipboard yet. Run the script, and choose Copy there.");
                event.consume();
            }
        });
        dialog.showAndWait()
                .map(Map.of(pasting, paste, opening, chooseFile)::get)
                .ifPresent(Runnable::run);
    }
}
