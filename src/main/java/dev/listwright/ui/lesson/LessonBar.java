package dev.listwright.ui.lesson;

import dev.listwright.design.Design;
import dev.listwright.design.TeachingNotes;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.kit.UserAction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The current step's title and note, with buttons for the steps on either side. It is there only for a lesson. */
public final class LessonBar extends HBox {
    private LessonBar(LessonPlayer player) {
        getStyleClass().add("lesson-bar");
        ObservableValue<Design> design = player.workspace().designProperty();
        ReadOnlyIntegerProperty current = player.currentProperty();
        Label title = Controls.label("", "lesson-title");
        Label note = Controls.paragraph("");
        title.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> player.step()
                                .map(step -> (current.get() + 1) + " of "
                                        + player.steps().size() + "  ·  " + step.title())
                                .orElse("A lesson in "
                                        + Wording.count(player.steps().size(), "step")),
                        design,
                        current));
        note.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Wording.shorten(
                                player.step()
                                        .map(TeachingNotes.Step::note)
                                        .orElse(design.getValue().teaching().about()),
                                600),
                        design,
                        current));
        VBox text = new VBox(2, title, note);
        setHgrow(text, Priority.ALWAYS);
        getChildren()
                .addAll(
                        text,
                        UserAction.of("Back", () -> player.move(-1))
                                .unless(current.lessThan(1))
                                .button(),
                        UserAction.of("Next", () -> player.move(1))
                                .unless(Bindings.createBooleanBinding(
                                        () -> current.get() >= player.steps().size() - 1, design, current))
                                .button());
        setMinHeight(USE_PREF_SIZE);
    }

    public static Node whenNeeded(LessonPlayer player) {
        return LazyPane.shownWhile(
                player.workspace()
                        .designProperty()
                        .map(design -> !design.teaching().steps().isEmpty()),
                () -> new LessonBar(player));
    }
}
