package dev.listwright.ui.code;

import static java.util.Objects.requireNonNull;

import dev.listwright.assist.refactor.FindQuery;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.kit.UserAction;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Find and replace, above the text of one formatter. A worker does the searching. */
public final class FindBar extends VBox implements AutoCloseable {
    private static final int MAX_TINTED = 2_000;

    private final CodeEditor editor;
    private final BiConsumer<String, String> edit;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("find", Duration.ZERO);
    private final TextField query = field("Find");
    private final TextField replacement = field("Replace with");
    private final ToggleButton matchCase = toggle("Aa", "Match case");
    private final ToggleButton regex = toggle(".*", "Use a regular expression");
    private final Label count = Controls.label("", "muted", "find-count");
    private final Label refusal = Controls.paragraph("", "refusal");
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final BooleanProperty replacing = new SimpleBooleanProperty();

    private enum Move {
        STAY,
        NEAREST,
        NEXT,
        PREVIOUS
    }

    private record Found(List<Range> matches, String refusal) {}

    /** @param edit makes one undoable change, given its name and the new text */
    public FindBar(CodeEditor editor, BiConsumer<String, String> edit) {
        this.editor = editor;
        this.edit = edit;
        count.setMinWidth(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Controls.row(
                                query,
                                matchCase,
                                regex,
                                count,
                                UserAction.of("Previous match", this::previous)
                                        .with(AppIcon.UP)
                                        .keys("Shift+F3")
                                        .iconButton(),
                                UserAction.of("Next match", this::next)
                                        .with(AppIcon.DOWN)
                                        .keys("F3")
                                        .iconButton(),
                                UserAction.of("Close", this::dismiss)
                                        .with(AppIcon.CLOSE)
                                        .keys("Esc")
                                        .iconButton()),
                        Controls.shownWhile(
                                replacing,
                                Controls.row(
                                        replacement,
                                        UserAction.of("Replace", this::replaceOne)
                                                .button(),
                                        UserAction.of(
                                                        "Replace all",
                                                        () -> replace(
                                                                "Replace all",
                                                                new Range(
                                                                        0,
                                                                        editor.text()
                                                                                .length())))
                                                .button())),
                        Controls.shownWhile(refusal.textProperty().isNotEmpty(), refusal));
        Controls.shownWhile(open, Controls.styled(this, "find-bar"));
        Stream.of(query.textProperty(), matchCase.selectedProperty(), regex.selectedProperty())
                .forEach(setting -> setting.subscribe(() -> find(Move.NEAREST)));
        editor.area().plainTextChanges().subscribe(change -> find(Move.STAY));
        editor.keyboard().bind("Esc", this::dismiss);
        replacement.setOnAction(event -> replaceOne());
        query.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB
                    && !event.isShiftDown()
                    && replacement.getParent().isVisible()) {
                event.consume();
                replacement.requestFocus();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                dismiss();
            } else if (event.getCode() == KeyCode.ENTER && query.equals(event.getTarget())) {
                event.consume();
                find(event.isShiftDown() ? Move.PREVIOUS : Move.NEXT);
            }
        });
    }

    private static TextField field(String name) {
        TextField field = new TextField();
        field.setPromptText(name);
        field.setAccessibleText(name);
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    private static ToggleButton toggle(String text, String name) {
        ToggleButton toggle = Controls.styled(new ToggleButton(text), "flat");
        toggle.setTooltip(new Tooltip(name));
        toggle.setAccessibleText(name);
        toggle.setMinWidth(USE_PREF_SIZE);
        toggle.setFocusTraversable(false);
        return toggle;
    }

    /** Opens the bar, to look for the selected text if there is any. */
    public void show(boolean withReplace) {
        String selected = editor.area().getSelectedText();
        open.set(true);
        replacing.set(withReplace);
        if (!selected.isEmpty() && !selected.contains("\n") && !regex.isSelected()) {
            query.setText(selected);
        }
        query.requestFocus();
        query.selectAll();
        find(Move.NEAREST);
    }

    public void next() {
        open.set(true);
        find(Move.NEXT);
    }

    public void previous() {
        open.set(true);
        find(Move.PREVIOUS);
    }

    private void dismiss() {
        open.set(false);
        editor.mark("found", List.of());
        editor.area().requestFocus();
    }

    private FindQuery search() {
        return new FindQuery(query.getText(), matchCase.isSelected(), regex.isSelected());
    }

    private void find(Move move) {
        if (!open.get()) {
            return;
        }
        FindQuery search = search();
        String text = editor.text();
        worker.request(
                () -> {
                    try {
                        return new Found(search.query().isEmpty() ? List.of() : search.findIn(text), "");
                    } catch (InputException e) {
                        return new Found(List.of(), requireNonNull(e.getMessage()));
                    }
                },
                found -> {
                    if (open.get() && text.equals(editor.text())) {
                        present(found, move);
                    }
                });
    }

    private void present(Found found, Move move) {
        List<Range> matches = found.matches();
        refusal.setText(found.refusal());
        editor.mark("found", matches.subList(0, Math.min(matches.size(), MAX_TINTED)));
        if (move != Move.STAY && !matches.isEmpty()) {
            int from = move == Move.NEXT
                    ? editor.selection().end()
                    : editor.selection().start();
            int before =
                    (int) matches.stream().filter(match -> match.start() < from).count();
            editor.select(matches.get(Math.floorMod(move == Move.PREVIOUS ? before - 1 : before, matches.size())));
        }
        int current = matches.indexOf(editor.selection());
        count.setText(
                query.getText().isEmpty()
                        ? ""
                        : matches.isEmpty()
                                ? "None"
                                : current < 0 ? matches.size() + " found" : (current + 1) + " of " + matches.size());
    }

    private void replaceOne() {
        Range selected = editor.selection();
        int after = editor.text().length() - selected.end();
        if (replace("Replace", selected)) {
            int end = editor.text().length() - after;
            editor.select(new Range(end, end));
        }
        find(Move.NEXT);
    }

    private boolean replace(String label, Range within) {
        String text = editor.text();
        try {
            String changed = search().replaceIn(text, within, replacement.getText());
            if (!changed.equals(text)) {
                edit.accept(label, changed);
                return true;
            }
        } catch (InputException e) {
            refusal.setText(e.getMessage());
        }
        return false;
    }

    @Override
    public void close() {
        worker.close();
    }
}
