package dev.listwright.ui.pieces;

import dev.listwright.assist.visual.FilledTemplate;
import dev.listwright.assist.visual.StylePreset;
import dev.listwright.assist.visual.Template;
import dev.listwright.assist.visual.Template.Question;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.values.Pickers;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A template's questions, and what accepting the answers would do to the design. */
final class QuestionForm extends VBox {
    private final Design design;
    private final Consumer<FilledTemplate> changed;
    private final ScrollPane questions = new ScrollPane();
    private final Label consequence = Controls.paragraph("", "muted");
    private FilledTemplate filling;
    private Slot slot;

    /** @param changed is told whenever the template or an answer changes */
    QuestionForm(Design design, FilledTemplate first, Consumer<FilledTemplate> changed) {
        this.design = design;
        this.changed = changed;
        filling = first;
        slot = first.slot();
        questions.setFitToWidth(true);
        setVgrow(questions, Priority.ALWAYS);
        getStyleClass().add("wizard-questions");
        getChildren().addAll(questions, consequence);
    }

    FilledTemplate filling() {
        return filling;
    }

    Slot slot() {
        return slot;
    }

    /** Shows another template's questions, or those that follow from another column. */
    void restart(FilledTemplate other) {
        update(other);
        FormGrid form = new FormGrid();
        filling.template().questions().forEach(question -> ask(question, form));
        questions.setContent(new VBox(
                8,
                Controls.label(filling.template().name(), "pane-title"),
                Controls.paragraph(filling.template().help()),
                form));
    }

    private void update(FilledTemplate answered) {
        filling = answered;
        slot = design.slotFor(filling.slot().kind(), filling.slot().column());
        List<String> added = filling.list().columnNames().stream()
                .filter(name -> design.list().column(name).isEmpty())
                .toList();
        consequence.setText((added.isEmpty() ? "" : "Adds to the list: " + String.join(", ", added) + ". ")
                + (hasWorkToLose()
                        ? "Replaces the formatting of " + design.titleOf(slot) + "; Undo brings it back."
                        : ""));
        changed.accept(filling);
    }

    private boolean hasWorkToLose() {
        return design.formatters().containsKey(slot)
                && !design.textOf(slot)
                        .equals(StarterTemplates.withStarter(design, slot).textOf(slot));
    }

    private void ask(Question question, FormGrid form) {
        switch (question.asks()) {
            case COLUMN -> form.with(question.label(), columnChoice(question));
            case LOOK -> form.with(question.label(), looks(question, "", List.of()));
            case LOOK_FOR_EACH_CHOICE -> {
                List<String> choices = filling.choices();
                choices.forEach(choice -> form.with(Wording.shorten(choice, 18), looks(question, choice, choices)));
            }
            case NUMBER, TEXT, ICON -> {
                TextField field = new TextField(filling.answer(question.key()));
                field.setAccessibleText(question.label());
                field.textProperty()
                        .subscribe((was, is) -> update(
                                filling.with(question.key(), question.asks() == Template.Asks.TEXT ? is : is.strip())));
                HBox.setHgrow(field, Priority.ALWAYS);
                form.with(
                        question.label(),
                        question.asks() == Template.Asks.ICON
                                ? Controls.row(
                                        field,
                                        Pickers.forProperty(ValueEdits.ICON, field::setText)
                                                .orElseThrow())
                                : field);
            }
        }
    }

    private Region columnChoice(Question question) {
        MockList list = filling.list();
        List<String> names = Stream.concat(
                        question.optional() ? Stream.of("") : Stream.empty(),
                        list.columns().stream().filter(question::accepts).map(Column::name))
                .toList();
        ComboBox<String> box = Controls.choice(
                question.label(),
                names,
                name -> list.column(name).map(Column::displayName).orElse("None"));
        box.setId("answer-" + question.key());
        box.setValue(filling.answer(question.key()));
        // Only the looks of its choices depend on a column; otherwise the controls stay, and with them the focus.
        boolean hasChoices = filling.template().questions().stream()
                .anyMatch(own -> own.asks() == Template.Asks.LOOK_FOR_EACH_CHOICE);
        Consumer<FilledTemplate> answer = hasChoices ? this::restart : this::update;
        box.valueProperty().subscribe((was, is) -> answer.accept(filling.with(question.key(), is)));
        return box;
    }

    private Region looks(Question question, String choice, List<String> choices) {
        StylePreset look = filling.look(question, choice, choices);
        return Pickers.looks(
                StylePreset.family(look.family()),
                look.classes(),
                design.theme(),
                picked -> update(filling.with(question.key() + ":" + choice, picked.name())));
    }
}
