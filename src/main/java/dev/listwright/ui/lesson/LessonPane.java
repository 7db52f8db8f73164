package dev.listwright.ui.lesson;

import dev.listwright.design.Design;
import dev.listwright.design.TeachingNotes;
import dev.listwright.formatter.Slot;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Records, reorders and edits the steps of the design's lesson. */
public final class LessonPane extends HBox {
    private final LessonPlayer player;
    private final javafx.scene.control.ListView<String> titles =
            Controls.styled(new javafx.scene.control.ListView<>(), "lesson-steps");
    private final TextField title = new TextField();
    private final TextArea note = new TextArea();
    private List<String> shownTexts = List.of();
    private int shown = -1;
    private boolean mirroring;

    public LessonPane(LessonPlayer player, Runnable exportHandout) {
        this.player = player;
        getStyleClass().add("lesson-pane");
        ReadOnlyIntegerProperty current = player.currentProperty();
        BooleanBinding noStep = current.lessThan(0);
        titles.setAccessibleText("Steps");
        titles.setFixedCellSize(26);
        titles.setPlaceholder(Controls.paragraph("Get the formatters as you want them, then record a step.", "muted"));
        titles.getSelectionModel().selectedIndexProperty().subscribe((was, index) -> {
            if (!mirroring) {
                commit();
                player.show(index.intValue());
            }
        });
        title.setId("step-title");
        title.setPromptText("Title");
        note.setId("step-note");
        note.setPromptText("What to say about this step");
        note.setWrapText(true);
        Controls.onCommit(title, this::commit);
        note.focusedProperty().subscribe((was, is) -> commit());
        Stream.of(title, note).forEach(field -> field.disableProperty().bind(noStep));
        VBox details = new VBox(
                6,
                Controls.row(
                        UserAction.of("Record a step", this::record)
                                .with(AppIcon.ADD)
                                .button(),
                        UserAction.of(
                                        "Update this step",
                                        () -> replace(
                                                "Update step",
                                                step -> new TeachingNotes.Step(
                                                        step.title(), step.note(), formatters())))
                                .unless(noStep)
                                .button(),
                        UserAction.of("Move the step up", () -> shift(-1))
                                .with(AppIcon.UP)
                                .unless(current.lessThan(1))
                                .iconButton(),
                        UserAction.of("Move the step down", () -> shift(1))
                                .with(AppIcon.DOWN)
                                .unless(noStep)
                                .iconButton(),
                        UserAction.of(
                                        "Delete the step",
                                        () -> player.edit("Delete step", shown, steps -> steps.remove(shown)))
                                .with(AppIcon.DELETE)
                                .unless(noStep)
                                .iconButton(),
                        Controls.spacer(),
                        UserAction.of("Handout…", exportHandout)
                                .with(AppIcon.EXPORT)
                                .unless(Bindings.isEmpty(titles.getItems()))
                                .button()),
                title,
                note);
        VBox.setVgrow(note, Priority.ALWAYS);
        setHgrow(details, Priority.ALWAYS);
        getChildren().addAll(titles, details);
        player.workspace().designProperty().map(Design::teaching).subscribe(teaching -> refresh());
        current.subscribe(index -> refresh());
    }

    private Map<Slot, String> formatters() {
        return player.workspace().design().formatters();
    }

    private void refresh() {
        mirroring = true;
        shown = player.step().isPresent() ? player.currentProperty().get() : -1;
        List<String> lines = IntStream.range(0, player.steps().size())
                .mapToObj(
                        index -> (index + 1) + ". " + player.steps().get(index).title())
                .toList();
        if (!lines.equals(titles.getItems())) {
            titles.getItems().setAll(lines);
        }
        titles.getSelectionModel().clearAndSelect(shown);
        title.setText(player.step().map(TeachingNotes.Step::title).orElse(""));
        note.setText(player.step().map(TeachingNotes.Step::note).orElse(""));
        shownTexts = List.of(title.getText(), note.getText());
        mirroring = false;
    }

    private void record() {
        int position = shown < 0 ? player.steps().size() : shown + 1;
        player.edit(
                "Record step",
                position,
                steps -> steps.add(position, new TeachingNotes.Step("New step", "", formatters())));
        title.requestFocus();
        title.selectAll();
    }

    private void commit() {
        // The fields drop some characters, so a text that was only shown in them may differ from the step's.
        if (!shownTexts.equals(List.of(title.getText(), note.getText()))) {
            replace("Edit step", step -> new TeachingNotes.Step(title.getText(), note.getText(), step.formatters()));
        }
    }

    private void replace(String label, UnaryOperator<TeachingNotes.Step> change) {
        if (shown >= 0 && !mirroring) {
            player.edit(label, shown, steps -> steps.set(shown, change.apply(steps.get(shown))));
        }
    }

    private void shift(int step) {
        int from = shown;
        if (from + step < player.steps().size()) {
            player.edit("Move step", from + step, steps -> Collections.swap(steps, from, from + step));
        }
    }
}
