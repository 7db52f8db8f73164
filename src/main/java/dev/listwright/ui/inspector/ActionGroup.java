package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.ActionType;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonEdits;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The inspector's group for what a click on an element does. */
record ActionGroup(InspectorModel inspected) {
    private static final List<String> ACTION = List.of("customRowAction", "action");

    private static final List<String> PARAMS = List.of("customRowAction", "actionParams");

    private static final List<String> INPUT = List.of("customRowAction", "actionInput");

    Node build() {
        ComboBox<String> action = BoundControls.choice(
                inspected,
                "Action",
                Stream.concat(
                                Stream.of(BoundControls.NONE),
                                Stream.of(ActionType.values()).map(ActionType::key))
                        .toList(),
                values -> values.typed(ACTION),
                (values, picked) -> picked.equals(BoundControls.NONE)
                        ? values.set(ACTION.subList(0, 1), null)
                        : values.set(ACTION, picked));
        Label help = Controls.paragraph("", "muted");
        inspected.onShow(values -> help.setText(ActionType.withKey(values.typed(ACTION))
                .map(type -> type.help().replaceFirst("\\. .*", "."))
                .orElse("")));
        FormGrid form = new FormGrid()
                .with("On click", action)
                .with("Flow id", forActions(parameter("Flow id", "id"), ActionType.EXECUTE_FLOW))
                .with("Heading", forActions(parameter("Heading", "headerText"), ActionType.EXECUTE_FLOW))
                .with("Run button", forActions(parameter("Run button", "runFlowButtonText"), ActionType.EXECUTE_FLOW))
                .with(
                        "To folder",
                        forActions(
                                parameter("To folder", "destinationUrl"), ActionType.COPY_FILE, ActionType.MOVE_FILE));
        return new VBox(
                4,
                form,
                Controls.shownWhile(help.textProperty().isNotEmpty(), help),
                forActions(
                        new ExtraKeyFields(
                                inspected,
                                INPUT,
                                "Column to set",
                                () -> inspected.workspace().design().list().columnNames()),
                        ActionType.SET_VALUE),
                forActions(
                        new ExtraKeyFields(
                                inspected, INPUT, "Setting", () -> List.of("src", "width", "height", "ruleTemplateId")),
                        ActionType.EMBED,
                        ActionType.EXECUTE_QUICK_STEP),
                new FormGrid()
                        .with(
                                "Edits inline",
                                BoundControls.columnChoice(inspected, "inlineEditField", column -> true, true)));
    }

    private <T extends Region> T forActions(T control, ActionType... actions) {
        return Controls.shownWhile(
                inspected.when(values -> ActionType.withKey(values.typed(ACTION))
                        .filter(List.of(actions)::contains)
                        .isPresent()),
                control);
    }

    /** One member of {@code actionParams}, which is JSON inside a string. */
    private BoundField parameter(String label, String key) {
        Function<ValueEdits, JsonDocument> params =
                values -> JsonDocument.read(values.get(PARAMS).isEmpty() ? "{}" : values.typed(PARAMS));
        return new BoundField(
                inspected,
                label,
                values -> Optional.ofNullable(params.apply(values).root())
                        .flatMap(root -> root.string(key))
                        .orElse(""),
                (values, typed) -> {
                    JsonDocument document = params.apply(values);
                    if (!(document.root() instanceof Json.Obj root)) {
                        throw new InputException(
                                "These parameters are worked out by a formula. Change them in the text.");
                    }
                    JsonEdits edits = new JsonEdits(document.text());
                    return values.set(
                            PARAMS,
                            (typed.isEmpty() ? edits.remove(root, key) : edits.set(root, key, typed))
                                    .applyTo(document.text()));
                });
    }
}
