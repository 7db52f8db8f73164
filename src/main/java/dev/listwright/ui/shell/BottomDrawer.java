package dev.listwright.ui.shell;

import dev.listwright.ui.data.ContextPane;
import dev.listwright.ui.data.DataPane;
import dev.listwright.ui.explain.WhyPane;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.problems.ProblemsPane;
import dev.listwright.ui.views.ViewPane;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The tabs under the editor and the preview: the list's data, problems, explanations, view, context and lesson. */
final class BottomDrawer extends StackPane implements AutoCloseable {
    private final TabPane tabs = Controls.styled(new TabPane(), "drawer");
    private final Tab problemsTab = new Tab();
    private final Tab whyTab = new Tab("Why this value?");
    private final Tab viewTab;
    private final DataPane data;
    private final WhyPane why;

    BottomDrawer(Workspace workspace, Dialogs dialogs, Supplier<Node> lessonPane) {
        data = new DataPane(workspace, dialogs);
        why = new WhyPane(workspace, whyTab.selectedProperty());
        whyTab.setContent(why);
        ProblemsPane problems = new ProblemsPane(workspace);
        problemsTab.setContent(problems);
        problemsTab
                .textProperty()
                .bind(problems.count().map(count -> count.intValue() == 0 ? "Problems" : "Problems (" + count + ")"));
        workspace.inspectedProperty().subscribe(scope -> {
            if (scope != null) {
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
        Region tools = Controls.shownWhile(dataTab.selectedProperty(), Controls.styled(data.tools(), "drawer-tools"));
        tools.setMaxWidth(Region.USE_PREF_SIZE);
        setAlignment(tools, Pos.TOP_RIGHT);
        getChildren().addAll(tabs, tools);
    }

    DataPane data() {
        return data;
    }

    void showProblems() {
        tabs.getSelectionModel().select(problemsTab);
    }

    void showViewSettings() {
        tabs.getSelectionModel().select(viewTab);
    }

    void explain() {
        tabs.getSelectionModel().select(whyTab);
    }

    @Override
    public void close() {
        why.close();
    }
}
