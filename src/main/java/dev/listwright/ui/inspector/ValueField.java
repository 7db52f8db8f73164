package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.ClassList;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.ui.formula.ExpressionDialog;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.rules.RuleBuilder;
import dev.listwright.ui.values.Pickers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;

/** Edits a value that can be a constant, a column, a formula or a set of rules. */
final class ValueField extends HBox {
    private final InspectorModel inspected;
    private final List<String> path;
    private final BoundField field;
    private Function<ValueEdits, List<String>> ruledPath;

    ValueField(InspectorModel inspected, String label, List<String> path) {
        this(inspected, label, path, (values, typed) -> values.type(path, typed));
    }

    ValueField(InspectorModel inspected, String label, List<String> path, BoundField.Writer writer) {
        this.inspected = inspected;
        this.path = path;
        ruledPath = values -> path;
        field = new BoundField(inspected, label, values -> values.typed(path), writer);
        setId("value-" + path.get(path.size() - 1));
        getStyleClass().add("value-field");
        Button source = Controls.styled(
                Pickers.button(
                        "Use a column, a formula or rules",
                        AppIcon.CODE,
                        owner -> inspected.use(
                                values -> new ContextMenu(sources(values).toArray(MenuItem[]::new))
                                        .show(owner, Side.BOTTOM, 0, 0))),
                "source");
        source.setGraphic(Controls.label("fx"));
        inspected.onShow(values -> source.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("computed"),
                values.isComputed(path) || values.isComputed(ruledPath.apply(values))));
        getChildren().addAll(field, source);
        Pickers.forProperty(path, field::enter)
                .ifPresent(picker -> getChildren().add(1, picker));
    }

    static ValueField ofStyle(InspectorModel inspected, String label, String style) {
        return new ValueField(inspected, label, ValueEdits.style(style));
    }

    /** A colour, which is a theme's class where one is picked, and a style where one is typed. */
    static ValueField ofColour(InspectorModel inspected, String label, ClassList.Paint paint) {
        List<String> style = ValueEdits.style(paint.style());
        ValueField colour = new ValueField(
                inspected,
                label,
                style,
                (values, typed) -> (typed.isEmpty()
                                ? values
                                : ClassList.of(values)
                                        .replacing(paint::covers, "")
                                        .writeTo(values))
                        .type(style, typed));
        colour.ruledPath =
                values -> values.get(style).isPresent() || paint == ClassList.Paint.BORDER ? style : ValueEdits.CLASS;
        Button picker = Controls.styled(
                Pickers.button(
                        "Pick a colour",
                        AppIcon.COLOUR,
                        owner -> Pickers.showColours(
                                owner,
                                paint,
                                inspected.workspace().design().theme(),
                                name -> inspected.change(
                                        "Change " + label.toLowerCase(Locale.ROOT),
                                        values -> ClassList.paint(values, paint, name)),
                                colour.field::enter)),
                "colour");
        colour.getChildren().set(1, picker);
        inspected.onShow(values -> {
            ClassList classes = ClassList.of(values);
            Optional<String> own = classes.find(paint);
            colour.field.setPromptText(own.map(name -> name.substring(name.lastIndexOf('-') + 1))
                    .orElse(classes.computed() != null && paint != ClassList.Paint.BORDER ? "By rules" : ""));
            Color shown = values.get(style).isPresent()
                    ? Pickers.colour(values.typed(style))
                    : own.map(name -> Pickers.colourOf(
                                    name, inspected.workspace().design().theme()))
                            .orElse(Color.TRANSPARENT);
            picker.setGraphic(shown.equals(Color.TRANSPARENT) ? AppIcon.COLOUR.node() : Pickers.swatch(shown));
        });
        return colour;
    }

    private List<MenuItem> sources(ValueEdits values) {
        Slot slot = values.formatter().slot();
        Menu columns = new Menu("Column");
        values.element().stream()
                .flatMap(element -> values.formatter().ancestry(element).stream())
                .flatMap(element -> Stream.ofNullable(element.loop()))
                .forEach(loop -> columns.getItems()
                        .add(UserAction.of(loop.name() + " (of the loop)", () -> field.enter(loopValue(loop, slot)))
                                .menuItem()));
        for (Column column : inspected.workspace().design().list().columns()) {
            Expression reference = Formulas.column(column.name(), propertyFor(column), slot.formattedColumn());
            columns.getItems()
                    .add(UserAction.of(column.displayName(), () -> field.enter(ExpressionPrinter.value(reference)))
                            .menuItem());
        }
        return List.of(
                UserAction.of("Constant", () -> makeConstant(values))
                        .unless(new SimpleBooleanProperty(!values.isComputed(path)))
                        .menuItem(),
                columns,
                UserAction.of("Formula…", () -> inspected.use(this::editFormula))
                        .menuItem(),
                UserAction.of(
                                "Rules…",
                                () -> inspected.use(now -> RuleBuilder.open(
                                        inspected.workspace(), inspected.dialogs(), now, ruledPath.apply(now))))
                        .menuItem(),
                new SeparatorMenuItem(),
                UserAction.of("Clear", () -> field.enter(""))
                        .unless(new SimpleBooleanProperty(values.get(path).isEmpty()))
                        .menuItem());
    }

    /** Text is read by people; an address or a size wants the bare value. */
    private List<String> propertyFor(Column column) {
        boolean isRead = path.equals(ValueEdits.TEXT)
                || Set.of("title", "alt", "aria-label").contains(path.get(path.size() - 1));
        if (column.type() == ColumnType.IMAGE && !isRead) {
            return List.of("serverRelativeUrl");
        }
        return isRead || (column.type().shape().isEntity() && column.type() != ColumnType.HYPERLINK)
                ? Formulas.readablePath(column)
                : List.of();
    }

    private String loopValue(Property loop, Slot slot) {
        List<String> property = loop.column(slot.column())
                .flatMap(inspected.workspace().design().list()::column)
                .map(Formulas::readablePath)
                .orElse(List.of());
        return ExpressionPrinter.value(Formulas.column(loop.name(), property, ""));
    }

    /** Keeps the last constant that the formula could give. */
    private void makeConstant(ValueEdits values) {
        field.enter(values.expression(path).stream()
                .flatMap(value -> value.outcomes().stream())
                .flatMap(outcome -> outcome.literalText().stream())
                .reduce((first, last) -> last)
                .orElse(""));
        field.requestFocus();
    }

    private void editFormula(ValueEdits values) {
        String typed = values.typed(path);
        String formula = typed.isEmpty() || typed.startsWith("=")
                ? typed
                : "=" + ExpressionPrinter.formula(Formulas.read(typed));
        ExpressionDialog.open(
                inspected.workspace(),
                inspected.dialogs(),
                values.formatter().slot(),
                values.element().map(element -> element.range().start() + 1).orElse(0),
                field.getAccessibleText(),
                formula,
                field::enter);
    }
}
