package dev.listwright.ui.canvas;

import dev.listwright.assist.visual.MixedText;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Slot;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.model.VisualEdits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A field over an element's text. A bracket or an at sign offers the columns or the tokens. */
final class InPlaceEditor extends VBox {
    private static final double NARROWEST = 220;
    private static final double ROW_HEIGHT = 26;
    private static final int ROWS_SHOWN = 7;

    private final VisualEdits edits;
    private final Node focusAfterwards;
    private final TextField field = new TextField();
    private final ListView<MixedText.Entry> offers = new ListView<>();
    private final Label hint = Controls.label("", "hint");
    private @Nullable Session session;

    private record Session(Slot slot, int elementId, String formatterText, MixedText syntax, String typed) {}

    InPlaceEditor(VisualEdits edits, Node focusAfterwards) {
        this.edits = edits;
        this.focusAfterwards = focusAfterwards;
        getStyleClass().add("in-place");
        setVisible(false);
        field.setId("in-place-text");
        field.setAccessibleText("Text");
        offers.setFocusTraversable(false);
        offers.setFixedCellSize(ROW_HEIGHT);
        offers.setCellFactory(list -> offerCell());

        getChildren()
                .addAll(
                        field,
                        Controls.shownWhile(Bindings.isEmpty(offers.getItems()), hint),
                        Controls.shownWhile(Bindings.isNotEmpty(offers.getItems()), offers));
        field.textProperty().subscribe((was, is) -> Platform.runLater(this::offer));
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        field.focusedProperty().subscribe((was, is) -> {
            if (!is) {
                commit();
            }
        });
    }

    private ListCell<MixedText.Entry> offerCell() {
        ListCell<MixedText.Entry> cell = new ListCell<>();
        cell.textProperty().bind(cell.itemProperty().map(MixedText.Entry::typed));
        // Were the list to take the press, it would take the focus too, and so end the editing.
        cell.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            event.consume();
            Optional.ofNullable(cell.getItem()).ifPresent(this::accept);
        });
        return cell;
    }

    /** Whether an element shows text, or could. */
    static boolean suits(ElementBox box) {
        Element element = box.element();
        return box.holdsText()
                || (element.children().isEmpty()
                        && !box.isReference()
                        && element.attribute("iconName").isEmpty()
                        && Set.of(ElementType.DIV, ElementType.SPAN, ElementType.P, ElementType.A, ElementType.BUTTON)
                                .contains(element.type()));
    }

    void open(ElementBox box, PageGeometry geometry) {
        edits.attempt(() -> {
            ValueEdits values = edits.values(box.slot(), box.element().id());
            MixedText syntax = new MixedText(values, edits.workspace().design().list());
            field.setText(values.expression(ValueEdits.TEXT).map(syntax::print).orElse(""));
            // A text field drops line breaks. Comparing with what it holds leaves such a text alone until it is edited.
            session = new Session(box.slot(), box.element().id(), values.text(), syntax, field.getText());
            field.setStyle("-fx-font-size: "
                    + Math.round(Math.max(12, Math.min(22, box.pixels("font-size") * geometry.zoom()))) + "px");
            Rectangle2D place = geometry.onCanvas(box.contentBounds());
            double room = getParent().getLayoutBounds().getWidth();
            setPrefWidth(Math.min(
                    room, Math.max(Math.max(NARROWEST, place.getWidth() + 12), Math.min(520, field.getLength() * 8))));
            relocate(
                    snapPositionX(Math.max(0, Math.min(place.getMinX() - 6, room - getPrefWidth()))),
                    snapPositionY(
                            Math.max(0, geometry.onCanvas(box.textBounds()).getMinY() - 5)));
            setVisible(true);
            offer();
            field.requestFocus();
            field.selectAll();
        });
    }

    private void offer() {
        String before = field.getText().substring(0, field.getCaretPosition());
        OptionalInt start = MixedText.openReference(before);
        offers.getItems()
                .setAll(
                        session == null || start.isEmpty()
                                ? List.of()
                                : session.syntax().completing(before.substring(start.getAsInt())));
        offers.getSelectionModel().selectFirst();
        offers.scrollTo(0);
        hint.setText(field.getText().startsWith("=") ? "This is a formula." : "Type [ for a column, or @ for a token.");
        // Near the bottom of the canvas the list is shorter, and at the very bottom the field moves up.
        double room = getParent().getLayoutBounds().getHeight() - getLayoutY();
        int rows = Math.max(3, Math.min(ROWS_SHOWN, (int) ((room - field.prefHeight(-1) - 4) / ROW_HEIGHT)));
        offers.setPrefHeight(Math.min(rows, offers.getItems().size()) * ROW_HEIGHT + 2);
        setTranslateY(Math.min(0, room - prefHeight(getPrefWidth())));
    }

    private void accept(MixedText.Entry entry) {
        int caret = field.getCaretPosition();
        MixedText.openReference(field.getText().substring(0, caret)).ifPresent(start -> {
            field.replaceText(start, field.getText().startsWith("]", caret) ? caret + 1 : caret, entry.typed());
            Platform.runLater(() -> offers.getItems().clear());
        });
    }

    private void press(KeyEvent event) {
        boolean isOffering = !offers.getItems().isEmpty();
        switch (event.getCode()) {
            case UP, DOWN -> {
                int count = Math.max(1, offers.getItems().size());
                int next = Math.floorMod(
                        offers.getSelectionModel().getSelectedIndex() + (event.getCode() == KeyCode.UP ? -1 : 1),
                        count);
                offers.getSelectionModel().select(next);
                offers.scrollTo(Math.max(0, next - 1));
            }
            case ENTER, TAB -> {
                if (isOffering) {
                    accept(offers.getSelectionModel().getSelectedItem());
                } else if (commit()) {
                    focusAfterwards.requestFocus();
                }
            }
            case ESCAPE -> {
                offers.getItems().clear();
                if (!isOffering) {
                    close();
                    focusAfterwards.requestFocus();
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Writes what was typed, and says whether the field has closed. A formula that cannot be read keeps it open. */
    boolean commit() {
        Session open = session;
        if (open != null && !field.getText().equals(open.typed())) {
            Expression value = open.syntax().read(field.getText());
            if (value instanceof Expression.Unparsed && field.isFocused()) {
                hint.setText("This formula cannot be read. Mend it, or press Escape.");
                return false;
            }
            close();
            edits.attempt(() -> write(open, value));
        }
        close();
        return true;
    }

    private void write(Session open, Expression value) throws InputException {
        ValueEdits values = edits.values(open.slot(), open.elementId());
        if (!values.text().equals(open.formatterText())) {
            throw new InputException(
                    "The formatter changed meanwhile, so " + Wording.quote(field.getText()) + " was not written.");
        }
        edits.workspace()
                .editText(
                        "Edit text",
                        open.slot(),
                        values.type(ValueEdits.TEXT, ExpressionPrinter.value(value))
                                .text());
    }

    private void close() {
        session = null;
        setVisible(false);
    }
}
