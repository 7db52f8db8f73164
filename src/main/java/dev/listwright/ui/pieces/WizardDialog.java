package dev.listwright.ui.pieces;

import dev.listwright.assist.visual.FilledTemplate;
import dev.listwright.assist.visual.Template;
import dev.listwright.design.Design;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.DraftPreview;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Makes a whole formatter from a few answers: a wizard's with a live preview, or a layout's from among their pictures. */
public final class WizardDialog {
    private static final Map<String, FormatterKind> LAYOUTS = Map.of(
            "Gallery layouts",
            FormatterKind.GALLERY,
            "Row layouts",
            FormatterKind.LIST,
            "Board layouts",
            FormatterKind.BOARD);

    private final Workspace workspace;
    private final Design design;
    private final QuestionForm form;
    private final StackPane stage = new StackPane();
    private final HBox body = Controls.styled(new HBox(14), "wide");
    private final Map<FormatterKind, LayoutPictures> pictures = new EnumMap<>(FormatterKind.class);
    private @Nullable DraftPreview trial;

    private WizardDialog(Workspace workspace) {
        this.workspace = workspace;
        design = workspace.design();
        form = new QuestionForm(design, start(Template.WIZARDS.get(0)), this::draw);
        stage.setPrefSize(LayoutPictures.WIDTH, LayoutPictures.HEIGHT);
        HBox.setHgrow(stage, Priority.ALWAYS);
        Controls.onWindowClosed(body, () -> pictures.values().forEach(LayoutPictures::close));
    }

    public static void open(Workspace workspace, Dialogs dialogs) {
        WizardDialog dialog = new WizardDialog(workspace);
        dialog.body.getChildren().addAll(dialog.wizardList(), dialog.stage, dialog.form);
        dialogs.edit("Wizards", dialog.body, "Apply", dialog::apply);
    }

    /** Offers only the layouts for a gallery, a board or a list's rows. */
    public static void chooseLayout(Workspace workspace, Dialogs dialogs, FormatterKind kind) {
        WizardDialog dialog = new WizardDialog(workspace);
        dialog.showLayouts(kind);
        dialog.body.getChildren().addAll(dialog.stage, dialog.form);
        dialogs.edit("Choose a layout", dialog.body, "Use this layout", dialog::apply);
    }

    private ListView<String> wizardList() {
        ListView<String> wizards = Controls.styled(
                new ListView<>(FXCollections.observableArrayList(Stream.concat(
                                Stream.of("Gallery layouts", "Row layouts", "Board layouts"),
                                Template.WIZARDS.stream().map(Template::name))
                        .toList())),
                "wizards");
        wizards.setAccessibleText("Wizards");
        wizards.setFixedCellSize(28);
        wizards.getSelectionModel().select(usualEntry());
        wizards.getSelectionModel().selectedItemProperty().subscribe(name -> {
            if (name != null && LAYOUTS.containsKey(name)) {
                showLayouts(LAYOUTS.get(name));
            }
            Template.WIZARDS.stream()
                    .filter(wizard -> wizard.name().equals(name))
                    .forEach(wizard -> form.restart(start(wizard)));
        });
        return wizards;
    }

    private Optional<Column> activeColumn() {
        return workspace.activeSlot().flatMap(slot -> design.list().column(slot.column()));
    }

    /** The layouts of the view that is being worked on, or the first wizard for the column. */
    private String usualEntry() {
        FormatterKind kind = workspace
                .activeSlot()
                .orElse(Slot.ofView(design.views(), design.views().currentIndex()))
                .kind();
        return Stream.concat(
                        LAYOUTS.keySet().stream().filter(name -> LAYOUTS.get(name) == kind),
                        Template.WIZARDS.stream()
                                .filter(wizard -> wizard.kind() == kind
                                        && activeColumn()
                                                .map(wizard.questions().get(0)::accepts)
                                                .orElse(true))
                                .map(Template::name))
                .findFirst()
                .orElse(Template.WIZARDS.get(0).name());
    }

    private FilledTemplate start(Template wizard) {
        return FilledTemplate.start(
                wizard, design.list(), activeColumn().map(Column::name).orElse(""));
    }

    private void showLayouts(FormatterKind kind) {
        LayoutPictures layouts = pictures.computeIfAbsent(
                kind, own -> new LayoutPictures(workspace, design.slotFor(kind, ""), form::restart, this::pressAccept));

        bringForward(layouts);
        form.restart(layouts.chosen());
    }

    private void draw(FilledTemplate filling) {
        if (Template.LAYOUTS.contains(filling.template())) {
            Optional.ofNullable(pictures.get(filling.template().kind())).ifPresent(layouts -> layouts.change(filling));
            return;
        }
        DraftPreview preview = trial == null ? new DraftPreview(workspace) : trial;
        trial = preview;
        bringForward(preview);
        Slot slot = form.slot();
        preview.show(() -> StarterTemplates.withTemplate(design, slot, filling), slot);
    }

    /** The others stay in the window, hidden, so that they are closed with it. */
    private void bringForward(Node wanted) {
        if (!stage.getChildren().contains(wanted)) {
            stage.getChildren().add(wanted);
        }
        stage.getChildren().forEach(child -> child.setVisible(child.equals(wanted)));
    }

    private void pressAccept() {
        body.getScene().getRoot().lookupAll(".button").stream()
                .filter(node -> node instanceof Button button && button.isDefaultButton())
                .forEach(node -> ((Button) node).fire());
    }

    private void apply() {
        FilledTemplate filling = form.filling();
        workspace.edit(filling.template().name(), old -> StarterTemplates.withTemplate(old, form.slot(), filling));
        workspace.activate(form.slot());
        if (Template.LAYOUTS.contains(filling.template())) {
            workspace.select(null);
            workspace.designingProperty().set(true);
        }
    }
}
