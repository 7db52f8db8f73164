package dev.listwright.ui.shell;

import dev.listwright.ui.data.ContextPane;
import dev.listwright.ui.data.DataPane;
import dev.listwright.ui.explain.WhyPane;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.problems.ProblemsPane;
import dev.listwright.ui.views.ViewPane;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The tabs under the editor and the preview: the list's data, problems, explanations, view, context and lesson. */
final class BottomDrawer extends StackPane implements AutoCloseable {

    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");

    /** What the tabs and the button that folds them need, beside the grid's tools. */
    private static final int TABS_WIDTH = 570;

    private final TabPane tabs = Controls.styled(new TabPane(), "drawer");
    private final Tab problemsTab = new Tab();
    private final Tab whyTab = new Tab("Why this value?");
    private final Tab viewTab;
    private final DataPane data;
    private final WhyPane why;
    private final BooleanProperty isOpen = new SimpleBooleanProperty();
    private final Consumer<Boolean> setOpen;

    /** @param open false while it is folded to its tabs */
    BottomDrawer(
            Workspace workspace,
            Dialogs dialogs,
            Supplier<Node> lessonPane,
            ObservableValue<Boolean> open,
            Consumer<Boolean> setOpen) {
        this.setOpen = setOpen;
        isOpen.bind(open);
        isOpen.subscribe(is -> tabs.pseudoClassStateChanged(FOLDED, !is));
        data = new DataPane(workspace, dialogs);
        why = new WhyPane(workspace, whyTab.selectedProperty().and(isOpen));
        whyTab.setContent(why);
        ProblemsPane problems = new ProblemsPane(workspace);
        problemsTab.setContent(problems);
        problemsTab
                .textProperty()
                .bind(problems.count().map(count -> count.intValue() == 0 ? "Problems" : "Problems (" + count + ")"));
        workspace.inspectedProperty().subscribe(scope -> {
            if (scope != null && isOpen.get()) {
                explain();
            }
        });
        viewTab = LazyPane.tab("View settings", () -> new ViewPane(workspace));
        Tab dataTab = new Tab("List data", data);
        tabs.getTabs()
                .addAll(
                        dataTab,
                        problemsTab,
                        whyTab,
                        viewTab,
                        LazyPane.tab("Context", () -> new ContextPane(workspace, dialogs)),
                        LazyPane.tab("Lesson", lessonPane));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText("Drawer");
        tabs.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> setOpen.accept(true));
        tabs.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                setOpen.accept(true);
            }
        });
        HBox tools = Controls.styled(
                new HBox(
                        Controls.shownWhile(
                                dataTab.selectedProperty().and(isOpen),
                                data.tools(widthProperty().subtract(TABS_WIDTH))),
                        Controls.shownWhile(isOpen, foldButton("Fold the drawer", AppIcon.EXPAND, false)),
                        Controls.shownWhile(isOpen.not(), foldButton("Open the drawer", AppIcon.RAISE, true))),
                "drawer-tools");
        tools.setMaxWidth(Region.USE_PREF_SIZE);
        setAlignment(tools, Pos.TOP_RIGHT);
        getChildren().addAll(tabs, tools);
    }

    private Node foldButton(String label, AppIcon icon, boolean opens) {
        return UserAction.of(label, () -> setOpen.accept(opens))
                .with(icon)
                .keys("Shortcut+J")
                .iconButton();
    }

    DataPane data() {
        return data;
    }

    /** An item for each tab, which shows it and moves the focus there. */
    List<MenuItem> tabItems() {
        return tabs.getTabs().stream()
                .map(tab -> UserAction.of(tab.getText(), () -> {
                            show(tab);
                            FrameTiming.afterNext(() -> PaneFocus.enter(tab.getContent()));
                        })
                        .menuItem())
                .toList();
    }

    /** The tabs, and what the selected one shows. */
    List<Node> focusStops() {
        return List.of(tabs, tabs.getSelectionModel().getSelectedItem().getContent());
    }

    void showProblems() {
        show(problemsTab);
    }

    void showViewSettings() {
        show(viewTab);
    }

    void explain() {
        show(whyTab);
    }

    private void show(Tab tab) {
        setOpen.accept(true);
        tabs.getSelectionModel().select(tab);
    }

    @Override
    public void close() {
        why.close();
    }
}
