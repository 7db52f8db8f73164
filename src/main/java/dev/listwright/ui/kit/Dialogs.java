package dev.listwright.ui.kit;

import dev.listwright.text.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The questions, messages and file choosers of one window. */
public record Dialogs(Window owner) {
    /** A dialog in the window's style, with Cancel and a button that accepts. */
    public Dialog<ButtonType> create(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setDialogPane(new FittedDialogPane(owner));
        dialog.initOwner(owner);
        dialog.setTitle(title);

        dialog.getDialogPane().setContent(content);
        SkippedLayouts.serveIn(dialog.getDialogPane().getScene());
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }

    public static ButtonType accept(String label) {
        return new ButtonType(label, ButtonBar.ButtonData.OK_DONE);
    }

    public static ButtonType alternative(String label) {
        return new ButtonType(label, ButtonBar.ButtonData.NO);
    }

    /** Cancel, in English like the rest of the window, whatever the machine's language. */
    public static ButtonType cancel(String label) {
        return new ButtonType(label, ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    /**
     * Shows content with a button that accepts it. The dialog stays open, with the reason, for as long as accepting fails.
     */
    public void edit(String title, Node content, String verb, Attempt attempt) {
        editor(title, content, verb, attempt).show();
    }

    /** The same, returning once the dialog has been closed. */
    public void editAndWait(String title, Node content, String verb, Attempt attempt) {
        editor(title, content, verb, attempt).showAndWait();
    }

    private Dialog<ButtonType> editor(String title, Node content, String verb, Attempt attempt) {
        Label refusal = Controls.paragraph("", "refusal");
        ButtonType accept = accept(verb);
        Dialog<ButtonType> dialog = create(
                title,
                Controls.styled(
                        new VBox(
                                content,
                                Controls.shownWhile(refusal.textProperty().isNotEmpty(), refusal)),
                        "dialog-body"),
                accept,
                cancel("Cancel"));
        VBox.setVgrow(content, Priority.ALWAYS);
        if (content.getStyleClass().contains("wide")) {
            dialog.getDialogPane().getStyleClass().add("wide");
        }
        Runnable fit = () -> dialog.getDialogPane().getScene().getWindow().sizeToScene();
        dialog.getDialogPane().lookupButton(accept).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                attempt.run();
            } catch (InputException e) {
                refusal.setText(e.describe("").replaceFirst("^: ", "").replaceFirst("^:(\\d+):\\d+", "Line $1"));
                fit.run();
                event.consume();
            }
        });
        dialog.setResizable(true);
        dialog.setOnShown(event -> Platform.runLater(
                () -> Optional.ofNullable(content.lookup(".text-input")).ifPresent(Node::requestFocus)));
        return dialog;
    }

    /** Work that can be refused with a message for the user. */
    public interface Attempt {
        void run() throws InputException;
    }

    /** Waits for one of the buttons; nothing if the question was cancelled. */
    public Optional<ButtonType> ask(String question, String detail, ButtonType... buttons) {
        return message(question, detail, buttons)
                .showAndWait()
                .filter(button -> !button.getButtonData().equals(ButtonBar.ButtonData.CANCEL_CLOSE));
    }

    public void tell(String headline, String detail) {
        message(headline, detail, cancel("Close")).show();
    }

    private Dialog<ButtonType> message(String headline, String detail, ButtonType... buttons) {
        return create(
                "Listwright",
                Controls.styled(
                        new VBox(Controls.paragraph(headline, "question"), Controls.paragraph(detail)),
                        "dialog-body",
                        "message"),
                buttons);
    }

    public Optional<Path> chooseToOpen(String title, @Nullable Path near, FileChooser.ExtensionFilter... kinds) {
        return Optional.ofNullable(chooser(title, near, kinds).showOpenDialog(owner))
                .map(File::toPath);
    }

    /** The name that is chosen gets the suggested name's extension if it has none. */
    public Optional<Path> chooseToSave(String title, @Nullable Path near, String suggestedName, String kind) {
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.'));
        FileChooser chooser = chooser(title, near, new FileChooser.ExtensionFilter(kind, "*" + extension));
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"));
        Optional<File> chosen = Optional.ofNullable(chooser.showSaveDialog(owner));
        if (chosen.isEmpty() || chosen.get().getName().contains(".")) {
            return chosen.map(File::toPath);
        }
        Path completed = Path.of(chosen.get() + extension);
        return Optional.of(completed)
                .filter(path -> !Files.exists(path)
                        || ask(
                                        "Replace " + path.getFileName() + "?",
                                        "A file of that name exists.",
                                        accept("Replace"),
                                        cancel("Cancel"))
                                .isPresent());
    }

    private static FileChooser chooser(String title, @Nullable Path near, FileChooser.ExtensionFilter... kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().setAll(kinds);
        Optional.ofNullable(near)
                .map(Path::getParent)
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }
}
