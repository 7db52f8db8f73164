package dev.listwright.ui.code;

import dev.listwright.assist.completion.Completer;
import dev.listwright.assist.completion.Suggestion;
import dev.listwright.assist.completion.SuggestionList;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LatestOnlyWorker;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.fxmisc.richtext.CodeArea;

/** The list of suggestions under the caret. A worker fills it, and only Enter, Tab or a click accepts from it. */
final class CompletionPopup implements AutoCloseable {
    private static final int ROWS = 8;
    private static final int ROW_HEIGHT = 24;
    private static final int PICTURE_WIDTH = 30;

    private final CodeArea area;
    private final EditorText content;
    private final AutoPairing typing;
    private final Supplier<Completer> completer;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("completion", Duration.ofMillis(70));
    private final Popup popup = new Popup();
    private final Label help = Controls.paragraph("", "suggestion-help");
    private final ListView<Suggestion> list = new ListView<>() {
        @Override
        public void requestFocus() {
            // The keys must keep going to the text.
        }
    };
    private int request;
    private int expectedCaret = -1;
    private boolean asked;

    CompletionPopup(CodeArea area, EditorText content, AutoPairing typing, Supplier<Completer> completer) {
        this.content = content;
        this.area = area;
        this.typing = typing;
        this.completer = completer;
        list.setFocusTraversable(false);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setAccessibleText("Suggestions");
        list.setCellFactory(view -> {
            SuggestionCell cell = new SuggestionCell();
            cell.setOnMouseClicked(event -> accept());
            return cell;
        });
        list.getSelectionModel()
                .selectedItemProperty()
                .subscribe(selected -> help.setText(selected == null ? "" : selected.help()));
        popup.getContent().add(Controls.styled(new VBox(list, help), "editor-popup", "suggestions"));
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        popup.setHideOnEscape(false);
        area.focusedProperty().subscribe((was, is) -> hide());
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        area.addEventFilter(ScrollEvent.SCROLL, event -> hide());
    }

    /** Shows what fits at the caret, even where nothing is shown unasked. */
    void ask() {
        asked = true;
        refresh();
    }

    /** Call once the character is in the text. */
    void typed(char c) {
        boolean goesOn = Character.isLetterOrDigit(c) || "@[$!._-".indexOf(c) >= 0;
        if (!goesOn) {
            hide();
        }
        if (goesOn || c == '"' || c == '\'') {
            refresh();
        }
    }

    /** Whether the list has used the key. */
    boolean press(KeyEvent event) {
        KeyCode code = event.getCode();
        boolean plain = !event.isShortcutDown() && !event.isAltDown() && !event.isShiftDown();
        if (popup.isShowing() && plain) {
            switch (code) {
                case UP, DOWN -> {
                    return select(Math.floorMod(
                            list.getSelectionModel().getSelectedIndex() + (code == KeyCode.UP ? -1 : 1),
                            list.getItems().size()));
                }
                case PAGE_UP, PAGE_DOWN -> {
                    return select(
                            list.getSelectionModel().getSelectedIndex() + (code == KeyCode.PAGE_UP ? -ROWS : ROWS));
                }
                case ENTER, TAB -> {
                    return accept();
                }
                case ESCAPE -> {
                    hide();
                    return true;
                }
                case BACK_SPACE -> {
                    Platform.runLater(this::refresh);
                    return false;
                }
                default -> {}
            }
        }
        if (code.isNavigationKey()
                || code == KeyCode.ENTER
                || code == KeyCode.ESCAPE
                || code == KeyCode.DELETE
                || (event.isShortcutDown() && code.isLetterKey())) {
            hide();
        }
        return false;
    }

    void hide() {
        request++;
        asked = false;
        popup.hide();
    }

    private void refresh() {
        int own = ++request;
        String text = content.whole();
        int caret = content.caret();
        Completer current = completer.get();
        worker.request(() -> current.complete(text, caret), offer -> {
            if (own == request && content.caret() == caret && content.whole().equals(text)) {
                show(offer, text);
            }
        });
    }

    private void show(SuggestionList offer, String text) {
        List<Suggestion> suggestions = offer.suggestions();
        boolean isComplete = suggestions.size() == 1 && changesNothing(offer.edit(text, suggestions.get(0)));
        int caret = content.caret();
        Optional<Bounds> place = area.getCaretBounds();
        if (suggestions.isEmpty() || place.isEmpty() || (!asked && (isComplete || !offer.eager()))) {
            hide();
            return;
        }
        expectedCaret = caret;
        if (!list.getItems().equals(suggestions)) {
            list.getItems().setAll(suggestions);
        }
        list.setPrefHeight(Math.min(ROWS, suggestions.size()) * ROW_HEIGHT + 2);
        list.getSelectionModel().select(0);
        if (!popup.isShowing()) {
            Bounds bounds = place.get();
            popup.show(area, bounds.getMinX() - PICTURE_WIDTH, bounds.getMaxY() + 2);
            // With no room below, the list has been pushed up over the line, and goes above it instead.
            boolean covers = popup.getAnchorY() < bounds.getMaxY();
            popup.setAnchorLocation(
                    covers
                            ? PopupWindow.AnchorLocation.CONTENT_BOTTOM_LEFT
                            : PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
            popup.setAnchorY(covers ? bounds.getMinY() - 2 : bounds.getMaxY() + 2);
            popup.setOnHidden(event -> popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT));
        }
        // Only now: a hidden popup has no colours, and scrolling styles the cells at once.
        list.scrollTo(0);
    }

    private boolean select(int wanted) {
        int index = Math.max(0, Math.min(wanted, list.getItems().size() - 1));
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - ROWS / 2));
        return true;
    }

    /** Typing may have run ahead of the list, so the offer is worked out afresh. */
    private boolean accept() {
        String text = content.whole();
        SuggestionList offer = completer.get().complete(text, content.caret());
        Suggestion selected = list.getSelectionModel().getSelectedItem();
        boolean isChosen = selected != null
                && (content.caret() == expectedCaret || list.getSelectionModel().getSelectedIndex() > 0);
        Optional<Suggestion> accepted = offer.suggestions().stream()
                .filter(suggestion -> !isChosen || suggestion.label().equals(selected.label()))
                .findFirst();
        hide();
        accepted.ifPresent(suggestion -> {
            typing.insert(
                    new Range(
                            content.inArea(offer.replaced().start()),
                            content.inArea(offer.replaced().end())),
                    suggestion.head(),
                    suggestion.tail());
            if (suggestion.tail().startsWith("\"")) {
                refresh();
            }
        });
        return accepted.isPresent();
    }

    private static boolean changesNothing(TextEdit edit) {
        return edit.inserted().equals(edit.removed());
    }

    @Override
    public void close() {
        hide();
        worker.close();
    }
}
