package dev.listwright.ui.canvas;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.assist.visual.ClassList;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.Expression;
import dev.listwright.formatter.ElementType;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.rules.OnlyWhenDialog;
import dev.listwright.ui.rules.RuleBuilder;
import dev.listwright.ui.values.IconBrowser;
import dev.listwright.ui.values.Pickers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/** The few commands that are used most, beside the selection. A value that is a formula opens as rules instead. */
final class SelectionToolbar extends HBox {
    private static final List<Integer> TEXT_SIZES = List.of(10, 12, 14, 16, 18, 20, 24, 28, 32, 42);
    private static final double DISTANCE = 6;
    /** Beside a region that is higher than this, the toolbar would be too far from the element. */
    private static final double HIGHEST_REGION = 260;

    private final VisualEdits edits;
    private final CanvasSelection selection;

    SelectionToolbar(VisualEdits edits, CanvasSelection selection, Supplier<ContextMenu> allActions) {
        this.edits = edits;
        this.selection = selection;
        getStyleClass().add("selection-toolbar");
        Predicate<ElementBox> isStyled = box -> !box.isReference();
        Predicate<ElementBox> hasLetters =
                isStyled.and(box -> box.element().attribute("src").isEmpty());
        MenuButton size = menu("Text size", AppIcon.TEXT_SIZE, this::sizes);
        size.textProperty()
                .bind(selection
                        .selectedProperty()
                        .map(selected ->
                                String.valueOf(Math.round(selected.box().pixels("font-size")))));
        MenuButton column = menu("Column", AppIcon.COLUMN, this::columns);
        column.setText("Column");
        add(
                column,
                box -> InPlaceEditor.suits(box) || isIcon(box) || box.element().type() == ElementType.IMG);
        add(Pickers.button("Icon", AppIcon.ICON, this::pickIcon), SelectionToolbar::isIcon);
        add(size, hasLetters);
        add(bold(), hasLetters.and(box -> !isIcon(box)));
        add(colour("Text colour", AppIcon.TEXT_COLOUR, ClassList.Paint.TEXT), hasLetters);
        add(colour("Fill", AppIcon.FILL, ClassList.Paint.FILL), isStyled);
        add(menu("Align", AppIcon.ALIGN_LEFT, this::alignments), isStyled);
        add(
                UserAction.of("Only when…", () -> edits.withSelected(values -> OnlyWhenDialog.open(edits, values)))
                        .with(AppIcon.HIDDEN)
                        .button(),
                isStyled);
        add(
                UserAction.of("Design its card", selection::enterCard)
                        .with(AppIcon.CARD)
                        .button(),
                box -> box.element().behaviour().card() != null);
        add(
                UserAction.of("Design this column", selection::enterColumn)
                        .with(AppIcon.COLUMN)
                        .button(),
                ElementBox::isReference);
        add(
                Pickers.button("More", AppIcon.MORE, owner -> {
                    Bounds below = owner.localToScreen(owner.getLayoutBounds());
                    allActions.get().show(getScene().getWindow(), below.getMinX(), below.getMaxY());
                }),
                box -> true);
    }

    private void add(Labeled control, Predicate<ElementBox> isUseful) {
        String name = requireNonNullElse(control.getAccessibleText(), control.getText());
        control.setId("toolbar-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        getChildren()
                .add(Controls.shownWhile(
                        selection
                                .selectedProperty()
                                .map(selected -> isUseful.test(selected.box()))
                                .orElse(false),
                        control));
    }

    private static boolean isIcon(ElementBox box) {
        return box.element().attribute("iconName").isPresent() && !box.holdsText();
    }

    private MenuButton menu(String name, AppIcon icon, Function<ElementBox, List<MenuItem>> items) {
        MenuButton button = Controls.styled(
                Controls.menuButton("", icon, () -> box().map(items).orElse(List.of())), "no-arrow");
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        return button;
    }

    private Optional<ElementBox> box() {
        return selection.selected().map(CanvasSelection.Selected::box);
    }

    /** Clear of the whole row or card where it can be, so that it hides none of the element's neighbours. */
    void place(CanvasSelection.Selected selected, PageGeometry geometry, Bounds room) {
        applyCss();
        autosize();
        Rectangle2D element = geometry.onCanvas(selected.box().bounds());
        Rectangle2D region = geometry.onCanvas(selected.region().bounds());
        Rectangle2D avoided = region.getHeight() < HIGHEST_REGION ? region : element;
        double above = Math.min(avoided.getMinY(), element.getMinY() - 14) - DISTANCE - getHeight();
        double top = avoided.getMinY() > getHeight()
                ? Math.max(0, above)
                : Math.min(avoided.getMaxY() + 2 * DISTANCE, room.getHeight() - getHeight());
        double left = region.getWidth() < getWidth() * 1.5 ? region.getMinX() : element.getMinX();
        relocate(snapPositionX(Math.max(2, Math.min(left, room.getWidth() - getWidth() - 16))), snapPositionY(top));
    }

    private List<MenuItem> columns(ElementBox box) {
        List<MenuItem> items = new ArrayList<>();
        edits.withSelected(values -> items.addAll(new ColumnChoices(edits, box).items(values)));
        return items;
    }

    void pickIcon(Node owner) {
        IconBrowser.show(
                owner, name -> change("Change icon", ValueEdits.ICON, values -> values.type(ValueEdits.ICON, name)));
    }

    private List<MenuItem> sizes(ElementBox box) {
        return TEXT_SIZES.stream()
                .map(size -> UserAction.of(
                                size + " px",
                                () -> setStyle("Change text size", "font-size", size + "px", "ms-fontSize-"))
                        .menuItem())
                .toList();
    }

    private Button bold() {
        Predicate<ElementBox> isBold = box ->
                box.pixels("font-weight") >= 600 || box.style("font-weight").equals("bold");
        Button button = Pickers.button(
                "Bold",
                AppIcon.BOLD,
                owner -> box().ifPresent(box ->
                        setStyle("Change weight", "font-weight", isBold.test(box) ? "400" : "600", "ms-fontWeight-")));
        selection
                .selectedProperty()
                .subscribe(selected -> button.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("on"), box().filter(isBold).isPresent()));
        return button;
    }

    /** @param classPrefix that of the classes which set the same thing, and so are taken off */
    private void setStyle(String label, String style, String value, String classPrefix) {
        change(
                label,
                ValueEdits.style(style),
                values -> ClassList.of(values)
                        .replacing(name -> name.startsWith(classPrefix), "")
                        .writeTo(values)
                        .type(ValueEdits.style(style), value));
    }

    private Button colour(String label, AppIcon icon, ClassList.Paint paint) {
        List<String> style = ValueEdits.style(paint.style());
        String edit = "Change " + label.toLowerCase(Locale.ROOT);
        Button button = Pickers.button(
                label,
                icon,
                owner -> edits.withSelected(values -> {
                    boolean isRuled = ClassList.of(values).computed() != null
                            && box().stream()
                                    .flatMap(box -> box.drawn().classes().stream())
                                    .anyMatch(name -> paint.covers(name)
                                            && !ClassList.of(values).fixed().contains(name));
                    if (isRuled || values.isComputed(style)) {
                        RuleBuilder.open(
                                edits.workspace(),
                                edits.dialogs(),
                                values,
                                values.isComputed(style) ? style : ValueEdits.CLASS);
                    } else {
                        Pickers.showColours(
                                owner,
                                paint,
                                edits.workspace().design().theme(),
                                name -> edits.changeSelected(edit, now -> ClassList.paint(now, paint, name)),
                                colour -> edits.changeSelected(
                                        edit,
                                        now -> ClassList.paint(now, paint, "").type(style, colour)));
                    }
                }));
        Rectangle present = Controls.styled(new Rectangle(16, 4), "present-colour");
        present.fillProperty()
                .bind(selection
                        .selectedProperty()
                        .map(selected -> Pickers.colour(selected.box().style(paint.style()))));
        StackPane.setAlignment(present, Pos.BOTTOM_CENTER);
        button.setGraphic(new StackPane(icon.node(), present));
        return button;
    }

    private List<MenuItem> alignments(ElementBox box) {
        return Stream.of(Alignment.values())
                .map(alignment -> {
                    MenuItem item = UserAction.of(
                                    alignment.label(),
                                    () -> edits.changeSelected("Align", selected -> {
                                        ValueEdits values = selected;
                                        for (Map.Entry<String, String> style :
                                                alignment.styles(box).entrySet()) {
                                            List<String> path = ValueEdits.style(style.getKey());
                                            values = values.isComputed(path)
                                                    ? values
                                                    : values.type(path, style.getValue());
                                        }
                                        return values;
                                    }))
                            .menuItem();
                    item.setGraphic(alignment.icon().node());
                    return item;
                })
                .toList();
    }

    private void change(String label, List<String> path, VisualEdits.Change change) {
        edits.withSelected(values -> {
            if (values.expression(path)
                    .filter(Expression.Call.class::isInstance)
                    .isPresent()) {
                RuleBuilder.open(edits.workspace(), edits.dialogs(), values, path);
            } else {
                edits.changeSelected(label, change);
            }
        });
    }
}
