package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.Filling;
import dev.listwright.assist.visual.Template;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonEdits;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.list.ValueShape;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Form;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The inspector's groups for what an element does: its action, its card and its loop. */
record BehaviourGroups(Inspected inspected) {
    private static final String NONE = "";
    private static final List<String> ACTION = List.of("customRowAction", "action");
    private static final List<String> PARAMS = List.of("customRowAction", "actionParams");
    private static final List<String> INPUT = List.of("customRowAction", "actionInput");
    private static final List<String> CARD = List.of("customCardProps");
    private static final List<String> LOOP = List.of("forEach");

    static ComboBox<String> choice(
            Inspected inspected,
            String label,
            List<String> options,
            Function<ValueEdits, String> read,
            BoundField.Writer writer) {
        ComboBox<String> box = Controls.choice(label, options, option -> option.equals(NONE) ? "None" : option);
        box.setPrefWidth(80);
        box.setId(label.toLowerCase(Locale.ROOT).replace(' ', '-'));
        // The box shows what the text says, so after a refusal it goes back.
        Consumer<ValueEdits> show = values -> box.setValue(read.apply(values));
        inspected.onShow(show);
        box.valueProperty()
                .subscribe((was, picked) -> Optional.ofNullable(
                                inspected.shown().getValue())
                        .filter(values -> picked != null && !picked.equals(read.apply(values)))
                        .ifPresent(values -> {
                            if (!inspected.change(
                                    values,
                                    "Change " + label.toLowerCase(Locale.ROOT),
                                    now -> writer.write(now, picked))) {
                                Platform.runLater(() -> show.accept(values));
                            }
                        }));
        return box;
    }

    /** Picks the column that a key names. */
    static ComboBox<String> columnChoice(Inspected inspected, String key, Predicate<Column> fits, boolean optional) {
        return withColumns(
                inspected,
                choice(
                        inspected,
                        key,
                        List.of(),
                        values -> values.typed(List.of(key)),
                        (values, picked) -> values.type(List.of(key), picked)),
                fits,
                optional);
    }

    private static ComboBox<String> withColumns(
            Inspected inspected, ComboBox<String> box, Predicate<Column> fits, boolean optional) {
        box.setOnShowing(event -> {
            String present = box.getValue();
            box.getItems()
                    .setAll(Stream.of(
                                    optional ? Stream.of(NONE) : Stream.<String>empty(),
                                    inspected.workspace().design().list().columns().stream()
                                            .filter(fits)
                                            .map(column -> "[$" + column.name() + "]"),
                                    Stream.ofNullable(present))
                            .flatMap(Function.identity())
                            .distinct()
                            .toList());
            box.setValue(present);
        });
        return box;
    }

    private <T extends Region> T forActions(T control, ActionType... actions) {
        return Controls.shownWhile(
                inspected.when(values -> ActionType.withKey(values.typed(ACTION))
                        .filter(List.of(actions)::contains)
                        .isPresent()),
                control);
    }

    Node action() {
        ComboBox<String> action = choice(
                inspected,
                "Action",
                Stream.concat(Stream.of(NONE), Stream.of(ActionType.values()).map(ActionType::key))
                        .toList(),
                values -> values.typed(ACTION),
                (values, picked) ->
                        picked.equals(NONE) ? values.set(ACTION.subList(0, 1), null) : values.set(ACTION, picked));
        Label help = Controls.paragraph("", "muted");
        inspected.onShow(values -> help.setText(ActionType.withKey(values.typed(ACTION))
                .map(type -> type.help().replaceFirst("\\. .*", "."))
                .orElse("")));
        Form form = new Form()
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
                        new MoreValues(
                                inspected,
                                INPUT,
                                "Column to set",
                                () -> inspected.workspace().design().list().columnNames()),
                        ActionType.SET_VALUE),
                forActions(
                        new MoreValues(
                                inspected, INPUT, "Setting", () -> List.of("src", "width", "height", "ruleTemplateId")),
                        ActionType.EMBED,
                        ActionType.EXECUTE_QUICK_STEP),
                new Form().with("Edits inline", columnChoice(inspected, "inlineEditField", column -> true, true)));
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

    Node card() {
        ObservableValue<Boolean> hasCard =
                inspected.when(values -> values.get(CARD).isPresent());
        List<String> event = List.of(CARD.get(0), "openOnEvent");
        List<String> hint = List.of(CARD.get(0), "directionalHint");
        ComboBox<String> opens = choice(
                inspected,
                "Card",
                List.of(NONE, "hover", "click"),
                values -> values.typed(event),
                (values, picked) -> picked.equals(NONE)
                        ? values.set(CARD, null)
                        : values.get(CARD).isPresent() ? values.set(event, picked) : values.set(CARD, newCard(picked)));
        return new Form()
                .with("Opens on", opens)
                .with(
                        "Side",
                        Controls.shownWhile(
                                hasCard,
                                choice(
                                        inspected,
                                        "Side",
                                        Keys.named(Keys.Place.CARD_PROPS, hint.get(1))
                                                .orElseThrow()
                                                .keywords(),
                                        values -> values.typed(hint),
                                        (values, picked) -> values.set(hint, picked))))
                .with(
                        "",
                        Controls.shownWhile(
                                hasCard, flag(inspected, "Show a beak", List.of(CARD.get(0), "isBeakVisible"), true)))
                .with(
                        "Profile card",
                        columnChoice(
                                inspected,
                                "defaultHoverField",
                                column -> column.type().shape() == ValueShape.PERSON
                                        || column.name().equals("FileLeafRef"),
                                true));
    }

    /** The card of the palette's piece, opened by the given event. */
    private Object newCard(String event) throws InputException {
        Template piece = Template.PIECES.stream()
                .filter(own -> own.body().get(CARD.get(0)).isPresent())
                .findFirst()
                .orElseThrow();
        MockList list = inspected.workspace().design().list();
        Formatter filled = Formatter.read(
                Slot.ofColumn(MockList.TITLE),
                Filling.start(piece, list, list.mainColumn()).write(Slot.of(FormatterKind.LIST), Set.of()));
        ValueEdits values = ValueEdits.ofSettings(filled).set(List.of(CARD.get(0), "openOnEvent"), event);
        return new JsonEdits(values.text()).copy(values.get(CARD).orElseThrow());
    }

    /** A switch, whose key is removed when it is set to what SharePoint assumes. */
    static CheckBox flag(Inspected inspected, String label, List<String> path, boolean assumed) {
        CheckBox box = new CheckBox(label);
        box.setMnemonicParsing(false);
        inspected.onShow(values -> box.setSelected(
                values.get(path).isEmpty() ? assumed : values.typed(path).equalsIgnoreCase("true")));
        box.setOnAction(event -> inspected.change(
                label, values -> values.set(path, box.isSelected() == assumed ? null : box.isSelected())));
        return box;
    }

    Node loop() {
        Function<ValueEdits, String> name =
                values -> values.typed(LOOP).replaceFirst("(?s) +in .*", "").strip();
        Function<ValueEdits, String> source = values -> values.typed(LOOP).replaceFirst("^.*? in +", "");
        ComboBox<String> over = withColumns(
                inspected,
                choice(
                        inspected,
                        "Loop",
                        List.of(),
                        source,
                        (values, picked) -> values.set(
                                LOOP,
                                picked.equals(NONE)
                                        ? null
                                        : (name.apply(values).isEmpty() ? "item" : name.apply(values)) + " in "
                                                + picked)),
                column -> column.type().isMultiple(),
                true);
        BoundField variable = new BoundField(inspected, "Loop name", name, (values, typed) -> {
            if (!typed.matches("[A-Za-z_]\\w*")) {
                throw new InputException("A loop's name has only letters, digits and _.");
            }
            return values.set(LOOP, typed + " in " + source.apply(values));
        });
        return new Form()
                .with("For each of", over)
                .with(
                        "Called",
                        Controls.shownWhile(
                                inspected.when(values -> values.get(LOOP).isPresent()), variable));
    }
}
