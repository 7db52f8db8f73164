package dev.listwright.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.listwright.design.Design;
import dev.listwright.design.SettingsFile;
import dev.listwright.design.Starters;
import dev.listwright.text.Resource;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import dev.listwright.ui.data.ContextPane;
import dev.listwright.ui.data.DataPane;
import dev.listwright.ui.data.ViewPane;
import dev.listwright.ui.editor.EditorPane;
import dev.listwright.ui.exchange.Exports;
import dev.listwright.ui.explain.WhyPane;
import dev.listwright.ui.inspector.InspectorPane;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.Notices;
import dev.listwright.ui.lesson.LessonBar;
import dev.listwright.ui.lesson.LessonPane;
import dev.listwright.ui.lesson.LessonPlayer;
import dev.listwright.ui.model.UserSettings;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.outline.OutlinePane;
import dev.listwright.ui.preview.PreviewPane;
import dev.listwright.ui.problems.ProblemsPane;
import dev.listwright.ui.visual.Dragging;
import dev.listwright.ui.visual.Gestures;
import dev.listwright.ui.visual.Palette;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The designer's window: outline, editor and preview above, and the list's data, problems, view and context below. */
public final class MainWindow {
    private final Stage stage;
    private final Notices notices = new Notices();
    private final Dialogs dialogs;
    private final Workspace workspace;
    private final Filing filing;
    private final Exports exports;
    private final EditorPane editor;
    private final PreviewPane preview;
    private final DataPane data;
    private final Gestures gestures;
    private final Dragging dragging;
    private final OutlinePane outline;
    private final LessonPlayer lesson;
    private final TabPane drawer = Controls.styled(new TabPane(), "drawer");
    private final Tab problemsTab = new Tab();
    private final Tab whyTab = new Tab("Why this value?");
    private final WhyPane why;

    /** @param file what to open; with none, unsaved work that a crash left, or else the example */
    public MainWindow(Stage stage, SettingsFile settingsFile, Clock clock, @Nullable Path file) {
        this.stage = stage;
        dialogs = new Dialogs(stage);
        UserSettings settings =
                new UserSettings(settingsFile, trouble -> notices.show("settings", Severity.WARNING, trouble));
        settings.dark()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        dark ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet()));
        workspace = new Workspace(file == null ? Starters.welcome() : Design.empty(), settings, clock);
        filing = new Filing(workspace, dialogs);
        exports = new Exports(workspace, dialogs, filing::path);
        editor = new EditorPane(workspace, dialogs, filing::isUntouched);
        preview = new PreviewPane(workspace, dialogs);
        data = new DataPane(workspace, dialogs);
        gestures = new Gestures(workspace);
        dragging = new Dragging(gestures);
        dragging.addZone(preview.dropZone());
        outline = new OutlinePane(gestures, dragging);
        lesson = new LessonPlayer(workspace);
        why = new WhyPane(workspace, whyTab.selectedProperty());
        show(file);
    }

    private void show(@Nullable Path file) {
        WindowMemory memory = new WindowMemory(stage, workspace.settings());
        Presenter presenter = new Presenter(this);
        Menus menus = new Menus(this, presenter.toggle());
        BorderPane root = arrange(memory, menus, presenter);
        Scene scene = new Scene(root);
        Stream.of("window", "editor", "visual", "teaching")
                .forEach(sheet -> scene.getStylesheets()
                        .add(new Resource("ui/" + sheet + ".css").url().toExternalForm()));
        workspace
                .settings()
                .dark()
                .subscribe(dark -> root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark));
        menus.takeUndoKeys(scene);
        presenter.takeKeys(scene, lesson);
        acceptDrops(scene);
        Safekeeping safekeeping = new Safekeeping(workspace, filing, notices, file == null);

        stage.titleProperty().bind(filing.title());
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        stage.setOnHiding(event -> {
            presenter.presenting().set(false);
            memory.store();
            safekeeping.close();
            editor.close();
            why.close();
            workspace.close();
        });
        memory.show(scene);
        editor.activeEditor().ifPresent(active -> active.area().requestFocus());
        Optional.ofNullable(file).ifPresent(filing::open);
    }

    /** While presenting, the editor and the preview are lifted out of the other panes, and put back afterwards. */
    private BorderPane arrange(WindowMemory memory, Menus menus, Presenter presenter) {
        Node pair = memory.split("preview", Orientation.HORIZONTAL, 0.42, editor, preview);
        BorderPane pairPlace = new BorderPane();
        Node desk = memory.split(
                "outline",
                Orientation.HORIZONTAL,
                0.205,
                memory.split("inspector", Orientation.VERTICAL, 0.36, outline, sidebar()),
                memory.split("drawer", Orientation.VERTICAL, 0.66, pairPlace, drawer()));
        ObservableValue<Boolean> working = presenter.presenting().not();
        BorderPane root = new BorderPane();
        root.setTop(new VBox(
                Controls.shownWhile(working, new VBox(menus.menuBar(), menus.toolbar())),
                presenter.bar(),
                notices,
                new LessonBar(lesson)));
        root.setBottom(Controls.shownWhile(
                working,
                new StatusBar(
                        workspace,
                        editor.caretProperty(),
                        editor.coverage().indicator(),
                        () -> drawer.getSelectionModel().select(problemsTab))));
        presenter.presenting().subscribe(presenting -> {
            pairPlace.setCenter(null);
            root.setCenter(presenting ? pair : desk);
            pairPlace.setCenter(presenting ? null : pair);
        });
        return root;
    }

    private Node sidebar() {
        TabPane tabs = new TabPane(
                new Tab("Properties", new InspectorPane(gestures, dialogs)),
                lazyTab("Pieces", () -> new Palette(gestures, dragging)));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        return tabs;
    }

    private Node drawer() {
        ProblemsPane problems = new ProblemsPane(workspace);
        problemsTab.setContent(problems);
        problemsTab
                .textProperty()
                .bind(problems.count().map(count -> count.intValue() == 0 ? "Problems" : "Problems (" + count + ")"));
        whyTab.setContent(why);
        workspace.inspectedProperty().subscribe(scope -> {
            if (scope != null) {
                explain();
            }
        });
        Tab dataTab = new Tab("List data", data);
        drawer.getTabs()
                .addAll(
                        dataTab,
                        problemsTab,
                        whyTab,
                        lazyTab("View settings", () -> new ViewPane(workspace)),
                        lazyTab("Context", () -> new ContextPane(workspace, dialogs)),
                        lazyTab("Lesson", () -> new LessonPane(lesson, exports::chooseHandout)));
        drawer.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Region tools = Controls.shownWhile(dataTab.selectedProperty(), Controls.styled(data.tools(), "drawer-tools"));
        tools.setMaxWidth(Region.USE_PREF_SIZE);
        StackPane.setAlignment(tools, Pos.TOP_RIGHT);
        return new StackPane(drawer, tools);
    }

    /** Its content is made when it is first shown, which keeps the start quick. */
    private static Tab lazyTab(String title, Supplier<Node> content) {
        Tab tab = new Tab(title);
        tab.setOnSelectionChanged(event -> tab.setContent(Objects.requireNonNullElseGet(tab.getContent(), content)));
        return tab;
    }

    private void acceptDrops(Scene scene) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                Path dropped = event.getDragboard().getFiles().get(0).toPath();
                event.setDropCompleted(true);
                event.consume();
                // A question asked during the drop would keep the other program waiting.
                Platform.runLater(() -> filing.open(dropped));
            }
        });
    }

    /** Tells the user of an unexpected exception, and logs it. The design is immutable, so it is as it was. */
    public void reportFault(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        Path log = workspace.settings().file().folder().resolve("errors.log");
        String logged = " The details are in " + log + ".";
        try {
            Files.createDirectories(workspace.settings().file().folder());
Files.writeString(log, Instant.now() + " " + trace, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException unwritable) {
            System.err.print(trace);
            logged = "";
        }
        notices.show(
                "fault",
                Severity.ERROR,
                "Something went wrong in Listwright (" + Wording.shorten(fault.toString(), 120)
                        + "). Your work is intact." + logged);
    }

    void explain() {
        drawer.getSelectionModel().select(whyTab);
    }

    void requestClose() {
        if (filing.mayDiscard()) {
            stage.hide();
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    public Filing filing() {
        return filing;
    }

    public Exports exports() {
        return exports;
    }

    public EditorPane editor() {
        return editor;
    }

    public PreviewPane preview() {
        return preview;
    }

    OutlinePane outline() {
        return outline;
    }

    DataPane data() {
        return data;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    Stage stage() {
        return stage;
    }
}
