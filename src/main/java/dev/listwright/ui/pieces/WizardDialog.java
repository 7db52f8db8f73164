package dev.listwright.ui.pieces;

import dev.listwright.assist.visual.FilledTemplate;
import dev.listwright.assist.visual.StylePreset;
import dev.listwright.assist.visual.Template;
import dev.listwright.assist.visual.Template.Question;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.DraftPreview;
import dev.listwright.ui.values.Pickers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Makes a whole formatter from a few answers, with a live preview. */
public final class WizardDialog {
    private final Workspace workspace;
    private final DraftPreview trial;
    private final ScrollPane questions = new ScrollPane();
    private final Label consequence = Controls.paragraph("", "muted");
    private FilledTemplate filling;

    private WizardDialog(Workspace workspace) {
        this.workspace = workspace;
        trial = new DraftPreview(workspace);
        filling = start(usualWizard());
    }

    public static void open(Workspace workspace, Dialogs dialogs) {
        new WizardDialog(workspace).show(dialogs);
    }

    private Optional<Column> activeColumn() {
        return workspace.activeSlot().flatMap(slot -> workspace.design().list().column(slot.column()));
    }

    /** The first wizard for the column or the view that is being worked on. */
    private Template usualWizard() {
        FormatterKind kind = workspace.activeSlot().map(Slot::kind).orElse(FormatterKind.COLUMN);
        return Template.WIZARDS.stream()
                .filter(wizard -> wizard.kind() == kind
                        && activeColumn()
                                .map(wizard.questions().get(0)::accepts)
                                .orElse(true))
                .findFirst()
                .orElse(Template.WIZARDS.get(0));
    }

    private FilledTemplate start(Template wizard) {
        return FilledTemplate.start(
                wizard,
                workspace.design().list(),
                wizard.kind() == FormatterKind.GALLERY
                        ? ""
                        : activeColumn().map(Column::name).orElse(""));
    }

    private void show(Dialogs dialogs) {
        javafx.scene.control.ListView<String> wizards = Controls.styled(
                new javafx.scene.control.ListView<>(FXCollections.observableArrayList(
                        Template.WIZARDS.stream().map(Template::name).toList())),
                "wizards");
        wizards.setAccessibleText("Wizards");
        wizards.setFixedCellSize(28);
        wizards.getSelectionModel().select(filling.template().name());
        wizards.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> restart(start(Template.WIZARDS.get(Math.max(0, index.intValue())))));
        questions.setFitToWidth(true);
        VBox middle = Controls.styled(new VBox(questions, consequence), "wizard-questions");
        VBox.setVgrow(questions, Priority.ALWAYS);
        HBox body = new HBox(14, wizards, middle, trial);
        HBox.setHgrow(trial, Priority.ALWAYS);
        body.setPrefHeight(450);
        dialogs.edit(
                "Wizards",
                body,
                "Apply",
                () -> workspace.editText(
                        filling.template().name(),
                        filling.slot(),
                        filling.writeFormatter(workspace.design().readFormatters()),
                        filling.list()));
    }

    private void restart(FilledTemplate changed) {
        update(changed);
        FormGrid form = new FormGrid();
        filling.template().questions().forEach(question -> ask(question, form));
        questions.setContent(new VBox(8, Controls.paragraph(filling.template().help()), form));
    }

    private void update(FilledTemplate changed) {
        filling = changed;
        Design design = workspace.design();
        List<String> added = filling.list().columnNames().stream()
                .filter(name -> design.list().column(name).isEmpty())
                .toList();
        consequence.setText((added.isEmpty() ? "" : "Adds to the list: " + String.join(", ", added) + ". ")
                + (design.formatters().containsKey(filling.slot())
                        ? "Replaces the formatting of " + design.titleOf(filling.slot()) + "; Undo brings it back."
                        : ""));
        trial.show(
                () -> design.withList(changed.list())
                        .withFormatter(changed.slot(), changed.writeFormatter(design.readFormatters())),
                changed.slot());
    }

    private void ask(Question question, FormGrid form) {
        switch (question.asks()) {
            case COLUMN -> form.with(question.label(), columnChoice(question));
            case LOOK -> form.with(question.label(), looks(question, "", 0));
            case LOOK_FOR_EACH_CHOICE -> {
                List<String> choices = filling.choices();
                choices.forEach(choice ->
                        form.with(Wording.shorten(choice, 18), looks(question, choice, choices.indexOf(choice))));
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
        box.setValue(filling.answer(question.key()));
        box.valueProperty().subscribe((was, is) -> restart(filling.with(question.key(), is)));
        return box;
    }

    private Region looks(Question question, String choice, int position) {
        StylePreset look = filling.look(question, choice, position);
        return Pickers.looks(
                StylePreset.family(look.family()),
                look.classes(),
                workspace.design().theme(),
                picked -> update(filling.with(question.key() + ":" + choice, picked.name())));
    }
}
