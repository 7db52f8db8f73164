package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.ClassList;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.rules.RuleBuilder;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The inspector's group for what an element shows. Each line is made when an element first needs it. */
record ContentGroup(InspectorModel inspected) {
    private static final ElementType[] TEXTUAL = {
        ElementType.DIV, ElementType.SPAN, ElementType.A, ElementType.BUTTON, ElementType.P
    };

    Node build() {
        return new FormGrid()
                .with("Type", forTypes(this::type, ElementType.values()))
                .with(
                        "Column",
                        madeWhen(
                                values -> values.get(List.of("columnFormatterReference"))
                                        .isPresent(),
                                () -> BoundControls.columnChoice(
                                        inspected, "columnFormatterReference", column -> true, false)))
                .with("Text", forTypes(() -> new ValueField(inspected, "Text", ValueEdits.TEXT), TEXTUAL))
                .with("Icon", attribute("Icon", "iconName", TEXTUAL))
                .with("Colours", forTypes(this::colourRules, TEXTUAL))
                .with("Address", attribute("Address", "href", ElementType.A))
                .with("Opens in", attribute("Opens in", "target", ElementType.A))
                .with("Picture", attribute("Picture", "src", ElementType.IMG, ElementType.FILEPREVIEW))
                .with("Alt text", attribute("Alt text", "alt", ElementType.IMG))
                .with("View box", attribute("View box", "viewBox", ElementType.SVG))
                .with("Outline", attribute("Outline", "d", ElementType.PATH));
    }

    private Region type() {
        return Controls.mirror(
                Controls.choice("Type", List.of(ElementType.values()), ElementType::key),
                inspected
                        .shown()
                        .map(values -> values.element().map(Element::type).orElse(ElementType.DIV)),
                picked -> inspected.change("Change type", values -> values.set(List.of("elmType"), picked.key())));
    }

    private Region attribute(String label, String name, ElementType... types) {
        return forTypes(() -> new ValueField(inspected, label, ValueEdits.attribute(name)), types);
    }

    private Region forTypes(Supplier<Region> control, ElementType... types) {
        return madeWhen(
                values -> values.element()
                        .filter(element ->
                                element.reference() == null && List.of(types).contains(element.type()))
                        .isPresent(),
                control);
    }

    private Region madeWhen(Predicate<ValueEdits> needed, Supplier<Region> control) {
        StackPane place = Controls.shownWhile(inspected.when(needed), new StackPane());
        place.visibleProperty().subscribe(visible -> {
            if (visible && place.getChildren().isEmpty()) {
                Region made = control.get();
                made.setMaxWidth(Double.MAX_VALUE);
                place.getChildren().add(made);
            }
        });
        return place;
    }

    /** The commonest use of rules, within reach without opening a colour's menu. */
    private Button colourRules() {
        Button button = new Button();
        button.setId("colour-rules");
        button.textProperty()
                .bind(inspected
                        .when(values -> ClassList.of(values).computed() != null)
                        .map(ruled -> ruled ? "Edit the rules…" : "Set by rules…"));
        button.setOnAction(event -> inspected.use(
                values -> RuleBuilder.open(inspected.workspace(), inspected.dialogs(), values, ValueEdits.CLASS)));
        return button;
    }
}
