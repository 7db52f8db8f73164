package dev.listwright.ui.editor;

import dev.listwright.assist.completion.Completer;
import dev.listwright.assist.explain.EvaluationStep;
import dev.listwright.assist.explain.ScopeFinder;
import dev.listwright.design.Design;
import dev.listwright.formatter.Slot;
import dev.listwright.text.Problem;
import dev.listwright.text.Severity;
import dev.listwright.ui.code.CodeEditor;
import dev.listwright.ui.code.EditorOptions;
import dev.listwright.ui.code.FindBar;
import dev.listwright.ui.code.HoverHelp;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.model.Analysis;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Workspace;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** The tab of one formatter. Its editor is made when the tab is first shown. */
final class FormatterTab extends Tab implements AutoCloseable {
    private final Workspace workspace;
    private final Slot slot;
    private final Consumer<FormatterTab> caretMoved;
    private final BiConsumer<Slot, String> replacedWhole;
    private final Runnable pasteKey;
    private final EditorOptions options;
    private final ObjectProperty<Optional<Severity>> worst = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable CodeEditor editor;
    private @Nullable FindBar findBar;

    /** @param replacedWhole takes over when the user pastes over the whole text */
    FormatterTab(
            Workspace workspace,
            Slot slot,
            EditorOptions options,
            Consumer<FormatterTab> caretMoved,
            Runnable pasteKey,
            BiConsumer<Slot, String> replacedWhole) {
        this.options = options;
        this.workspace = workspace;
        this.slot = slot;
        this.caretMoved = caretMoved;
        this.pasteKey = pasteKey;
        this.replacedWhole = replacedWhole;
        setTooltip(new Tooltip(slot.kind().label()));
        worst.subscribe(found ->
                setGraphic(found.map(severity -> AppIcon.of(severity).node()).orElse(null)));
    }

    Slot slot() {
        return slot;
    }

    CodeEditor editor() {
        if (editor == null) {
            editor = new CodeEditor("Formatter text", text -> workspace.type(slot, text));
            editor.area().caretPositionProperty().addListener((property, was, is) -> caretMoved.accept(this));
            editor.area().addEventFilter(KeyEvent.KEY_PRESSED, this::interceptPaste);
            editor.assist(
                    () -> new Completer(
                            slot, workspace.listView(), workspace.design().theme()),
                    this::readingAt);
            editor.follow(options);
            editor.showLongTextsInParts();
            setContent(new BorderPane(editor));
            refresh();
        }
        return editor;
    }

    FindBar findBar() {
        if (findBar == null) {
            findBar = new FindBar(editor(), (label, text) -> workspace.editText(label, slot, text));
            ((BorderPane) getContent()).setTop(findBar);
        }
        return findBar;
    }

    private Supplier<Optional<HoverHelp.Reading>> readingAt(int offset) {
        Optional<ScopeFinder> standpoint = workspace
                .formatter(slot)
                .map(formatter -> new ScopeFinder(
                        workspace.snapshot().orElseThrow().sheet(),
                        formatter,
                        workspace.inspectedProperty().get()));
        return () -> standpoint.flatMap(own -> EvaluationStep.partAt(own.formatter(), offset)
                .flatMap(part -> own.at(offset).map(scope -> HoverHelp.Reading.of(part, scope))));
    }

    private void interceptPaste(KeyEvent event) {
        if (KeyCombination.valueOf("Shortcut+V").match(event)
                || KeyCombination.valueOf("Shift+Insert").match(event)) {
            event.consume();
            pasteKey.run();
        }
    }

    void paste(String pasted) {
        if (!editor().isAllSelected()) {
            editor().pasteOverSelection(pasted);
        } else if (!pasted.isEmpty() && editor().hasRoomFor(pasted)) {
            replacedWhole.accept(slot, pasted);
        }
    }

    /** Catches up with the design and with lint. */
    void refresh() {
        Design design = workspace.design();
        String text = design.textOf(slot);
        setText(design.titleOf(slot));
        if (editor != null) {
            editor.setTheme(design.theme());
            editor.mirror(text);
        }
        workspace
                .analysis()
                .flatMap(analysis -> analysis.of(slot))
                .filter(report -> report.formatter().text().equals(text))
                .ifPresent(report -> {
                    worst.set(worstOf(report));
                    if (editor != null) {
                        editor.setProblems(report.problems());
                    }
                });
    }

    /** Selects the element around the caret, once the model has caught up with the text. */
    void selectAtCaret() {
        workspace.formatter(slot).filter(formatter -> !formatter.isBroken()).ifPresent(formatter -> {
            Selection around = formatter
                    .elementAt(editor().caret())
                    .map(element -> new Selection(slot, element.id(), Selection.Origin.EDITOR))
                    .orElse(null);
            if (around == null
                    || workspace
                            .selection()
                            .filter(now -> now.elementId() == around.elementId())
                            .isEmpty()) {
                workspace.select(around);
            }
        });
    }

    void show(Selection selection) {
        workspace
                .formatter(slot)
                .filter(formatter ->
                        selection.elementId() < formatter.elements().size())
                .map(formatter ->
                        formatter.elements().get(selection.elementId()).range())
                .ifPresent(range -> editor().spotlight(range, range.start() + 1));
    }

    @Override
    public void close() {
        if (editor != null) {
            editor.close();
        }
        if (findBar != null) {
            findBar.close();
        }
    }

    /** Hints do not count. */
    static Optional<Severity> worstOf(Analysis.Report report) {
        return report.problems().stream()
                .map(Problem::severity)
                .filter(severity -> severity != Severity.HINT)
                .min(Comparator.naturalOrder());
    }
}
