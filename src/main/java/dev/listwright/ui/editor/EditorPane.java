package dev.listwright.ui.editor;

import dev.listwright.formatter.Slot;
import dev.listwright.text.Position;
import dev.listwright.ui.code.CodeEditor;
import dev.listwright.ui.code.EditorOptions;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Snapshot;
import dev.listwright.ui.model.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;

/** A tab for each formatter of the design. */
public final class EditorPane extends BorderPane implements AutoCloseable {

    private final Workspace workspace;
    private final TabPane tabs = Controls.styled(new TabPane(), "formatter-tabs");
    private final Map<Slot, FormatterTab> bySlot = new HashMap<>();
    private final ReadOnlyStringWrapper caret = new ReadOnlyStringWrapper("");
    private final PasteNotices pasteNotices;
    private final EditorOptions options;
    private final CoverageMarks coverage;
    private final LazyPane<Node> addButton = new LazyPane<>(this::newAddButton);
    private final Predicate<String> takesPaste;
    private Runnable needed = () -> {};
    private boolean arranging;

    /** @param isUntouched whether the design is a new one, which a pasted formatter may simply replace
     * @param takesPaste is offered each pasted text first, and says whether it has dealt with it */
    public EditorPane(Workspace workspace, Dialogs dialogs, BooleanSupplier isUntouched, Predicate<String> takesPaste) {
        this.takesPaste = takesPaste;
        this.workspace = workspace;
        options = new EditorOptions(workspace.settings());
        coverage = new CoverageMarks(workspace, dialogs, this);
        pasteNotices = new PasteNotices(workspace, dialogs, isUntouched);
        addButton.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(addButton, Pos.TOP_RIGHT);

        tabs.getSelectionModel().selectedItemProperty().subscribe(tab -> {
            if (!arranging && tab instanceof FormatterTab own) {
                workspace.activate(own.slot());
            }
        });
        workspace.designProperty().subscribe(design -> arrangeTabs());
        workspace.activeSlotProperty().subscribe(slot -> arrangeTabs());
        workspace.analysisProperty().subscribe(analysis -> bySlot.values().forEach(FormatterTab::refresh));
        // Only for a new text: a new selection would close a card that has just been opened in the preview.
        workspace
                .snapshotProperty()
                .map(Snapshot::typed)
                .subscribe(typed -> activeTab()
                        .filter(tab -> tab.editor().area().isFocused())
                        .ifPresent(FormatterTab::selectAtCaret));
        workspace.selectionProperty().subscribe(selection -> {
            if (selection != null && selection.origin() != Selection.Origin.EDITOR) {
                activeTab().ifPresent(tab -> tab.show(selection));
            }
        });
        workspace.onPointer(pointer -> activeTab().ifPresent(tab -> follow(tab, pointer)));
        setCenter(new StackPane(
                tabs,
                LazyPane.shownWhile(
                        workspace
                                .designProperty()
                                .map(design -> design.formatters().isEmpty()),
                        this::emptyState),
                addButton));
    }

    /** The button beside the tabs, which the first frame need not wait for. */
    public LazyPane<Node> addButton() {
        return addButton;
    }

    private Node newAddButton() {
        MenuButton add = Controls.styled(
                Controls.menuButton("", AppIcon.ADD, () -> FormatterMenu.items(workspace)),
                "no-arrow",
                "add-formatter");
        add.setTooltip(new Tooltip("Add a formatter"));
        add.setAccessibleText("Add a formatter");
        return add;
    }

    private Node emptyState() {
        return Controls.emptyState(
                AppIcon.CODE,
                "This design has no formatter yet.",
                Controls.menuButton("Add a formatter", AppIcon.ADD, () -> FormatterMenu.items(workspace)));
    }

    /** What is said about the active formatter. The window finds a place for it, also while this pane is hidden. */
    public Node notices() {
        return pasteNotices.notices();
    }

    /** The listener must put this pane in sight. It is run when the user asks for a place in the text, never for an edit. */
    public void onNeeded(Runnable listener) {
        needed = listener;
    }

    void bringIntoSight() {
        if (getScene() == null) {
            needed.run();
        }
    }

    /** "Ln 4, Col 18". */
    public ReadOnlyStringProperty caretProperty() {
        return caret.getReadOnlyProperty();
    }

    public Optional<CodeEditor> activeEditor() {
        return activeTab().map(FormatterTab::editor);
    }

    public void paste() {
        String pasted = Controls.clipboardText();
        if (!takesPaste.test(pasted)) {
            activeTab().ifPresent(tab -> tab.paste(pasted));
        }
    }

    public CoverageMarks coverage() {
        return coverage;
    }

    /** Large, wrapped type for a projector; or else the user's own settings again. */
    public void setLarge(boolean large) {
        options.setProjected(large);
    }

    EditorOptions options() {
        return options;
    }

    Optional<FormatterTab> activeTab() {
        return workspace.activeSlot().map(bySlot::get);
    }

    private void follow(FormatterTab tab, Workspace.Pointer pointer) {
        if (!pointer.changed()) {
            bringIntoSight();
        }
        tab.editor()
                .spotlight(
                        pointer.range(),
                        pointer.changed()
                                ? pointer.range().end()
                                : pointer.range().start());
        if (!pointer.changed()) {
            tab.editor().area().requestFocus();
            tab.selectAtCaret();
        }
    }

    private void arrangeTabs() {
        arranging = true;
        Set<Slot> slots = workspace.design().formatters().keySet();
        List<FormatterTab> wanted = slots.stream()
                .map(slot -> bySlot.computeIfAbsent(slot, this::newTab))
                .toList();
        if (!tabs.getTabs().equals(wanted)) {
            tabs.getTabs().clear();
            tabs.getTabs().addAll(wanted);
            List.copyOf(bySlot.keySet()).stream()
                    .filter(slot -> !slots.contains(slot))
                    .map(bySlot::remove)
                    .forEach(FormatterTab::close);
        }
        wanted.forEach(FormatterTab::refresh);
        activeTab()
                .ifPresentOrElse(
                        tab -> {
                            tabs.getSelectionModel().select(tab);
                            showCaret(tab);
                        },
                        () -> caret.set(""));
        arranging = false;
    }

    private FormatterTab newTab(Slot slot) {
        FormatterTab tab =
                new FormatterTab(workspace, slot, options, this::caretMoved, this::paste, pasteNotices::pasteWhole);
        tab.setOnCloseRequest(event -> {
            event.consume();
            FormatterMenu.remove(workspace, slot);
        });
        return tab;
    }

    private void caretMoved(FormatterTab tab) {
        if (tab.isSelected()) {
            showCaret(tab);
            if (!tab.editor().isMirroring()) {
                tab.editor().clearSpotlight();
                tab.selectAtCaret();
            }
        }
    }

    private void showCaret(FormatterTab tab) {
        Position position = tab.editor().caretPosition();
        caret.set("Ln " + position.line() + ", Col " + position.column());
    }

    @Override
    public void close() {
        coverage.close();
        bySlot.values().forEach(FormatterTab::close);
    }
}
