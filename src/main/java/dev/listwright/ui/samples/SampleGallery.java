package dev.listwright.ui.samples;

import static java.util.Objects.requireNonNull;

import dev.listwright.design.Design;
import dev.listwright.io.Resource;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** The window that shows the bundled samples, to open one as a copy or to apply it to the open list. */
public final class SampleGallery {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Consumer<Design> opener;

    /** @param opener starts work on a design that has no file */
    public SampleGallery(Workspace workspace, Dialogs dialogs, Consumer<Design> opener) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.opener = opener;
    }

    public void open() {
        new BackgroundTasks(dialogs)
                .run(
                        "Reading the samples",
                        SampleCard::all,
                        this::show,
                        e -> dialogs.tell("The samples could not be read", e.reason()));
    }

    private void show(List<SampleCard> exhibits) {
        ButtonType copy = Dialogs.accept("Open a copy");
        ButtonType apply = Dialogs.alternative("Apply to my list…");
        ThumbnailGrid shelf = new ThumbnailGrid(exhibits);
        ObservableValue<@Nullable SampleCard> chosen = shelf.chosen();
        HBox.setHgrow(shelf, Priority.ALWAYS);
        Dialog<ButtonType> dialog = dialogs.create(
                "Samples",
                Controls.styled(new HBox(shelf, new SampleDetailsPane(chosen)), "sample-gallery"),
                copy,
                apply,
                Dialogs.cancel("Close"));
        DialogPane pane = dialog.getDialogPane();
        pane.getStyleClass().add("wide");
        pane.getStylesheets().add(new Resource("ui/samples.css").url().toExternalForm());

        Button copyButton = (Button) pane.lookupButton(copy);
        copyButton.disableProperty().bind(chosen.map(exhibit -> false).orElse(true));
        shelf.onOpen(copyButton::fire);
        Node applyButton = pane.lookupButton(apply);
        // A lesson's notes speak of its own list.
        applyButton
                .disableProperty()
                .bind(chosen.map(exhibit -> exhibit.sample().isLesson()).orElse(true));
        applyButton.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            new ColumnMappingDialog(workspace, requireNonNull(chosen.getValue()).sample())
                    .show(new Dialogs(pane.getScene().getWindow()), () -> Platform.runLater(dialog::close));
        });
        dialog.setOnHidden(event -> {
            if (copy.equals(dialog.getResult())) {
                // Opening may ask about unsaved work, which has to wait until this window has gone.
                Platform.runLater(() ->
                        opener.accept(requireNonNull(chosen.getValue()).sample().design()));
            }
        });
        dialog.setOnShown(event -> Platform.runLater(shelf::focusSearch));
        dialog.setResizable(true);
        dialog.show();
    }
}
