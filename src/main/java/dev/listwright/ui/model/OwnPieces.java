package dev.listwright.ui.model;

import dev.listwright.assist.visual.ElementName;
import dev.listwright.design.PieceFolder;
import dev.listwright.design.SavedPiece;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.MockList;
import dev.listwright.task.DeepStack;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The pieces that the user has saved, and the commands that change them. */
public final class OwnPieces {
    private final PieceFolder folder;
    private final Consumer<String> complaints;
    private final ReadOnlyObjectWrapper<List<PieceFolder.Entry>> entries = new ReadOnlyObjectWrapper<>(List.of());
    private int readings;

    OwnPieces(Path settingsFolder, Consumer<String> complaints) {
        folder = new PieceFolder(settingsFolder.resolve("pieces"));
        this.complaints = complaints;
    }

    /** As they were at the last {@link #refresh}. */
    public ReadOnlyObjectProperty<List<PieceFolder.Entry>> entriesProperty() {
        return entries.getReadOnlyProperty();
    }

    /** Reads the folder off the UI thread, since it may be on a network. */
    public void refresh() {
        int reading = ++readings;
        DeepStack.thread("pieces", () -> {
                    try {
                        List<PieceFolder.Entry> read = folder.entries();
                        Platform.runLater(() -> {
                            if (reading == readings && !read.equals(entries.get())) {
                                entries.set(read);
                            }
                        });
                    } catch (InputException e) {
                        Platform.runLater(
                                () -> complaints.accept("Your pieces could not be read. " + e.describe(folder.path())));
                    }
                })
                .start();
    }

    /** Asks for a name, and saves an element under it. */
    void save(Formatter formatter, Element selected, Workspace workspace, Dialogs dialogs) {
        MockList list = workspace.design().list();
        Element whole = SavedPiece.withItsLoops(formatter, selected);
        TextField name = new TextField(ElementName.of(formatter, whole, list)
                .replaceAll("[^\\p{L}\\p{N} -]", "")
                .strip());
        name.setAccessibleText("Name of the piece");
        name.setPrefColumnCount(28);
        Label note = Controls.paragraph(
                (whole.id() == selected.id() ? "" : "It reads a loop's value, so the loop is saved with it. ")
                        + "It will be under Pieces in every design. None of the list's rows is saved.",
                "muted");
        note.setPrefWidth(360);
        dialogs.edit("Save as a piece", new VBox(8, name, note), "Save", () -> {
            folder.save(SavedPiece.of(name.getText().strip(), formatter, selected, workspace.design()));
            workspace.say("Saved " + Wording.quote(name.getText().strip()) + " under Pieces.");
            refresh();
        });
    }

    public void addFromFile(Workspace workspace, Dialogs dialogs) {
        dialogs.chooseToOpen(
                        "Add a piece",
                        null,
                        new FileChooser.ExtensionFilter("Listwright pieces", "*" + PieceFolder.EXTENSION),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(file -> new BackgroundTasks(dialogs)
                        .run(
                                "Adding the piece",
                                () -> folder.add(file),
                                name -> {
                                    workspace.say("Added the piece " + Wording.quote(name) + ".");
                                    refresh();
                                },
                                e -> dialogs.tell("The piece could not be added", e.describe(file.getFileName()))));
    }

    public void delete(PieceFolder.Entry entry, Dialogs dialogs) {
        if (dialogs.ask(
                        "Delete the piece " + Wording.quote(entry.name()) + "?",
                        "Its file is deleted for good. Designs that use it do not change.",
                        Dialogs.accept("Delete"),
                        Dialogs.cancel("Cancel"))
                .isPresent()) {
            try {
                folder.delete(entry);
            } catch (InputException e) {
                dialogs.tell("The piece could not be deleted", e.describe(entry.file()));
            }
            refresh();
        }
    }

    public void showFolder(Workspace workspace, Dialogs dialogs) {
        try {
            folder.create();
            workspace.say("Your pieces are in " + folder.path());
            new Opener().getHostServices().showDocument(folder.path().toUri().toString());
        } catch (InputException e) {
            dialogs.tell("The folder could not be made", e.describe(folder.path()));
        }
    }

    /** JavaFX opens documents only for an application, and any will do. */
    private static final class Opener extends Application {
        @Override
        public void start(Stage unused) {}
    }
}
