package dev.listwright.ui.editor;

import dev.listwright.assist.syntax.ExpressionSyntax;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.ui.code.CodeEditor;
import dev.listwright.ui.code.EditorOptions;
import dev.listwright.ui.code.LineCommand;
import dev.listwright.ui.formula.ExpressionDialog;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;

/** What the editor adds to the Edit and View menus, the Tools menu, and the menu of a right click. */
public final class EditorMenus {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final EditorPane pane;
    private final Refactorings refactorings;
    private final QuickFixes fixes;
    private final ObservableValue<Boolean> noFormatter;
    private final ContextMenu context = new ContextMenu();

    /** @param explain brings "Why this value?" forward */
    public EditorMenus(Workspace workspace, Dialogs dialogs, EditorPane pane, Runnable explain) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.pane = pane;
        refactorings = new Refactorings(workspace, dialogs);
        fixes = new QuickFixes(workspace, pane);
        noFormatter = workspace.activeSlotProperty().isNull();
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (KeyCombination.valueOf("Alt+Enter").match(event)) {
                event.consume();
                fixes.offer();
            }
        });
        pane.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> context.hide());
        pane.addEventFilter(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                event -> pane.activeEditor().ifPresent(editor -> showContextMenu(editor, event, explain)));
    }

    public List<MenuItem> editItems() {
        return List.of(
                inText("Find…", tab -> tab.findBar().show(false))
                        .keys("Shortcut+F")
                        .menuItem(),
                inText("Replace…", tab -> tab.findBar().show(true))
                        .keys(System.getProperty("os.name").startsWith("Mac") ? "Shortcut+Alt+F" : "Shortcut+H")
                        .menuItem(),
                inText("Find next", tab -> tab.findBar().next()).keys("F3").menuItem(),
                inText("Find previous", tab -> tab.findBar().previous())
                        .keys("Shift+F3")
                        .menuItem(),
                inText("Go to line…", tab -> goToLine(tab.editor()))
                        .keys("Shortcut+G")
                        .menuItem(),
                new SeparatorMenuItem(),
                inText("Suggest", tab -> {
                            tab.editor().area().requestFocus();
                            tab.editor().keyboard().suggest();
                        })
                        .keys("Ctrl+Space")
                        .menuItem(),
                new Menu(
                        "Lines",
                        null,
                        Stream.of(LineCommand.values()).map(this::lineItem).toArray(MenuItem[]::new)),
                format().menuItem(),
                inTab("Remove this formatter", tab -> FormatterMenu.remove(workspace, tab.slot()))
                        .menuItem());
    }

    public List<MenuItem> viewItems() {
        EditorOptions options = pane.options();
        CheckMenuItem wrap = Controls.checkItem("Wrap long lines", options.wrap());
        wrap.setAccelerator(KeyCombination.valueOf("Alt+Z"));
        return List.of(
                wrap,
                UserAction.of("Larger editor text", () -> options.growBy(1))
                        .keys("Shortcut+Equals")
                        .menuItem(),
                UserAction.of("Smaller editor text", () -> options.growBy(-1))
                        .keys("Shortcut+Minus")
                        .menuItem(),
                UserAction.of("Usual editor text", () -> options.fontSize().set(EditorOptions.USUAL_SIZE))
                        .keys("Shortcut+0")
                        .menuItem());
    }

    public Menu toolsMenu() {
        return new Menu(
                "_Tools",
                null,
                inText("Quick fix", tab -> fixes.offer())
                        .keys("Shortcut+Period")
                        .menuItem(),
                editExpression().menuItem(),
                UserAction.of("Add rows for untaken branches", pane.coverage()::addRows)
                        .unless(pane.coverage().isComplete())
                        .menuItem(),
                new SeparatorMenuItem(),
                rename().menuItem(),
                convertExpression().menuItem(),
                convertAll(ExpressionSyntax.EXCEL),
                convertAll(ExpressionSyntax.OPERATOR_OBJECTS),
                new SeparatorMenuItem(),
                forKinds("Convert the list view to a gallery", refactorings::toGallery, FormatterKind.LIST),
                forKinds(
                        "Convert the cards to a list view",
                        refactorings::toRows,
                        FormatterKind.GALLERY,
                        FormatterKind.BOARD),
                forKinds("Unwrap tileProps", refactorings::unwrap, FormatterKind.LIST, FormatterKind.GALLERY),
                inTab("Repair pasted text", tab -> refactorings.repair()).menuItem(),
                new SeparatorMenuItem(),
                UserAction.of("Lint rules…", () -> new LintRulesDialog(workspace.settings()).show(dialogs))
                        .menuItem());
    }

    private void showContextMenu(CodeEditor editor, ContextMenuEvent event, Runnable explain) {
        CodeArea area = editor.area();
        Point2D point = area.screenToLocal(event.getScreenX(), event.getScreenY());
        if (!area.contains(point)) {
            return;
        }
        if (!event.isKeyboardTrigger() && area.getSelection().getLength() == 0) {
            area.moveTo(area.hit(point.getX(), point.getY()).getInsertionIndex());
        }
        area.requestFocus();
        List<MenuItem> items = new ArrayList<>();
        fixes.atCaret(editor).forEach(fix -> {
            MenuItem item = fix.menuItem();
            item.setGraphic(AppIcon.FIX.node());
            items.add(item);
        });
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        BooleanProperty nothingSelected =
                new SimpleBooleanProperty(area.getSelection().getLength() == 0);
        items.addAll(List.of(
                editExpression().menuItem(),
                UserAction.of("Why this value?", explain).menuItem(),
                convertExpression().menuItem(),
                rename().menuItem(),
                new SeparatorMenuItem(),
                UserAction.of("Cut", area::cut).unless(nothingSelected).menuItem(),
                UserAction.of("Copy", area::copy).unless(nothingSelected).menuItem(),
                UserAction.of("Paste", pane::paste).menuItem(),
                new SeparatorMenuItem(),
                format().menuItem()));
        context.getItems().setAll(items);
        context.show(pane, event.getScreenX(), event.getScreenY());
    }

    private UserAction format() {
        return inTab("Format document", tab -> refactorings.format()).keys("Shift+Alt+F");
    }

    private UserAction editExpression() {
        return inTab(
                        "Edit expression…",
                        tab -> ExpressionDialog.open(workspace, dialogs, tab.slot(), new Range(caret(), caret())))
                .keys("Shortcut+E");
    }

    private UserAction convertExpression() {
        return inTab("Switch this expression between Excel and AST syntax", tab -> refactorings.convertAt(caret()));
    }

    private UserAction rename() {
        return UserAction.of("Rename a column…", () -> refactorings.renameColumn(caret()))
                .keys("Shortcut+R")
                .unless(workspace
                        .designProperty()
                        .map(design -> design.list().columns().isEmpty()));
    }

    private MenuItem convertAll(ExpressionSyntax syntax) {
        return inTab("Convert all to " + Refactorings.nameOf(syntax), tab -> refactorings.convertAll(syntax))
                .menuItem();
    }

    private MenuItem forKinds(String label, Runnable work, FormatterKind... kinds) {
        return UserAction.of(label, work)
                .unless(workspace
                        .activeSlotProperty()
                        .map(slot -> !List.of(kinds).contains(slot.kind()))
                        .orElse(true))
                .menuItem();
    }

    /** These keys mean other things in other panes, so they work only while the editor has the focus. */
    private MenuItem lineItem(LineCommand command) {
        return inTab(command.label(), tab -> command.runIn(tab.editor().area()))
                .keys(command.keys())
                .unless(pane.focusWithinProperty().not())
                .menuItem();
    }

    private UserAction inTab(String label, Consumer<FormatterTab> work) {
        return UserAction.of(label, () -> pane.activeTab().ifPresent(work)).unless(noFormatter);
    }

    /** For a command that is no use unless the text can be seen. */
    private UserAction inText(String label, Consumer<FormatterTab> work) {
        return inTab(label, tab -> {
            pane.bringIntoSight();
            work.accept(tab);
        });
    }

    private int caret() {
        return pane.activeEditor().map(CodeEditor::caret).orElse(0);
    }

    private void goToLine(CodeEditor editor) {
        List<String> texts = List.of(editor.text().split("\n", -1));
        int lines = texts.size();
        TextField place = new TextField();
        dialogs.edit("Go to line", new FormGrid().with("Line, or line:column", place), "Go", () -> {
            Matcher typed = Pattern.compile("(\\d{1,9})(?::(\\d{1,9}))?")
                    .matcher(place.getText().strip());
            int line = typed.matches() ? Integer.parseInt(typed.group(1)) - 1 : -1;
            if (line < 0 || line >= lines) {
                throw new InputException("Type a line from 1 to " + lines + ".");
            }
            int column = typed.group(2) == null ? 0 : Math.max(0, Integer.parseInt(typed.group(2)) - 1);
            int offset = texts.stream()
                            .limit(line)
                            .mapToInt(text -> text.length() + 1)
                            .sum()
                    + Math.min(column, texts.get(line).length());
            editor.select(new Range(offset, offset));
            editor.area().requestFocus();
        });
    }
}
