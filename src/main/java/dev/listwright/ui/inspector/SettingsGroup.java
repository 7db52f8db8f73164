package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.NewPart;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Part;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.UserAction;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** A formatter's own settings, and buttons that add the parts that it lacks. The catalogue of keys says which there are. */
final class SettingsGroup extends VBox {
    private static final Set<String> LEFT_TO_THE_TEXT = Set.of("$schema", "debugMode", "hideListHeader");

    private final InspectorModel inspected;
    private final boolean isLegacy;

    /** @param isLegacy whether a gallery's settings are under {@code tileProps} */
    SettingsGroup(InspectorModel inspected, FormatterKind kind, boolean isLegacy) {
        this.isLegacy = isLegacy;
        this.inspected = inspected;
        FormGrid form = new FormGrid();
        getStyleClass().add("settings-group");
        getChildren().add(form);
        for (Keys.Key key : kind.isView() ? Keys.at(Keys.Place.topOf(kind)) : List.<Keys.Key>of()) {
            String label = key.name()
                    .replaceAll("[A-Z]", " $0")
                    .toLowerCase(Locale.ROOT)
                    .replace("additional ", "");
            if (!LEFT_TO_THE_TEXT.contains(key.name())) {
                add(key, Character.toUpperCase(label.charAt(0)) + label.substring(1), form);
            }
        }
        NewPart.offeredIn(kind).forEach(part -> getChildren().add(adder(part)));
        getChildren().add(Controls.paragraph("Select an element in the outline or the preview to edit it.", "muted"));
    }

    private void add(Keys.Key key, String label, FormGrid form) {
        List<String> path =
                isLegacy && Keys.named(Keys.Place.TILE_PROPS, key.name()).isPresent()
                        ? List.of("tileProps", key.name())
                        : List.of(key.name());
        switch (key.holds()) {
            case BOOLEAN -> {
                CheckBox box = BoundControls.flag(inspected, label, path, false);
                box.setTooltip(new Tooltip(key.help()));
                getChildren().add(box);
            }
            case NUMBER -> {
                BoundField field = new BoundField(inspected, label, values -> values.typed(path), (values, typed) -> {
                    if (!typed.matches("([1-9]\\d{0,3})?")) {
                        throw new InputException(label + " is a whole number of pixels.");
                    }
                    return values.set(path, typed.isEmpty() ? null : Integer.valueOf(typed));
                });
                field.setId("setting-" + key.name());
                form.with(label, field);
            }
            case VALUE -> form.with(label, new ValueField(inspected, label, path));
            default -> {}
        }
    }

    private Node adder(Part part) {

        String label = "Add a " + part.label().toLowerCase(Locale.ROOT) + " design";
        return Controls.shownWhile(
                inspected.when(
                        values -> NewPart.rootIn(values.formatter(), part).isEmpty()),
                UserAction.of(label, () -> inspected.change(label, values -> NewPart.add(values, part)))
                        .with(AppIcon.ADD)
                        .button());
    }
}
