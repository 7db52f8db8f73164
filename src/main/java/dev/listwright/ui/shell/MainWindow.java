package dev.listwright.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.listwright.design.Design;
import dev.listwright.design.SettingsFile;
import dev.listwright.design.StarterTemplates;
import dev.listwright.io.Resource;
import dev.listwright.text.Severity;
import dev.listwright.ui.data.DataPane;
import dev.listwright.ui.editor.EditorPane;
import dev.listwright.ui.exchange.ExportActions;
import dev.listwright.ui.inspector.InspectorPane;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.kit.SkippedLayouts;
import dev.listwright.ui.lesson.LessonBar;
import dev.listwright.ui.lesson.LessonPane;
import dev.listwright.ui.lesson.LessonPlayer;
import dev.listwright.ui.model.DragAndDrop;
import dev.listwright.ui.model.Snapshot;
import dev.listwright.ui.model.UserSettings;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.outline.OutlinePane;
import dev.listwright.ui.pieces.PiecesPane;
import dev.listwright.ui.pieces.WizardDialog;
import dev.listwright.ui.preview.PreviewPane;
import dev.listwright.ui.views.ViewTabs;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The designer's window: outline, editor and preview above, and the list's data, problems, view and context below. */
public final class MainWindow {

    /** How long the other panes wait for a first preview that does not come. */
    private static final javafx.util.Duration PATIENCE = javafx.util.Duration.seconds(3);

    private final Stage stage;
    private final NoticeBar notices = new NoticeBar();
    private final Dialogs dialogs;
    private final Workspace workspace;
    private final FileActions files;
    private final ExportActions exports;
    private final EditorPane editor;
    private final PreviewPane preview;
    private final LessonPlayer lesson;
    private final PresenterMode presenter;
    private final Menus menus;
    private final LazyPane<Node> commands;
    private final LazyPane<Node> previewControls;
    private final LazyPane<Node> viewTabs;
    private final LazyPane<Node> statusBar;
    private final LazyPane<OutlinePane> outline;
    private final LazyPane<TabPane> sidebar;
    private final LazyPane<BottomDrawer> drawer;
    private boolean isClosingAgreed;

    /** @param file what to open; with none, unsaved work that a crash left, or else the example */
    public MainWindow(Stage stage, SettingsFile settingsFile, Clock clock, @Nullable Path file) {
        this.stage = stage;
        dialogs = new Dialogs(stage);
        UserSettings settings =
                new UserSettings(settingsFile, trouble -> notices.show("settings", Severity.WARNING, trouble));
        settings.dark()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        dark ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet()));
        workspace = new Workspace(file == null ? StarterTemplates.welcome() : Design.empty(), settings, clock);
        workspace.setLayoutChooser(slot -> WizardDialog.chooseLayout(workspace, dialogs, slot.kind()));
        files = new FileActions(workspace, dialogs, notices);
        exports = new ExportActions(workspace, dialogs, files::path);
        editor = new EditorPane(workspace, dialogs, files::isUntouched, files::takePaste);
        VisualEdits visualEdits = new VisualEdits(workspace, dialogs);
        DragAndDrop dragging = new DragAndDrop(visualEdits);
        preview = new PreviewPane(visualEdits, dragging);
        lesson = new LessonPlayer(workspace);
        outline = new LazyPane<>(() -> new OutlinePane(visualEdits, dragging));
        sidebar = new LazyPane<>(() -> sidebar(visualEdits, dragging));
        drawer = new LazyPane<>(
                () -> new BottomDrawer(workspace, dialogs, () -> new LessonPane(lesson, exports::chooseHandout)));
        presenter = new PresenterMode(this);
        menus = new Menus(this, presenter.toggle());
        commands = LazyPane.bar(64, () -> new VBox(menus.menuBar(), menus.toolbar()));
        previewControls = LazyPane.bar(37, () -> preview.controls(dialogs));
        viewTabs = LazyPane.bar(
                33, () -> new ViewTabs(workspace, dialogs, () -> drawer.get().showViewSettings()));
        preview.setTop(new VBox(previewControls, viewTabs));
        statusBar = LazyPane.bar(
                23,
                () -> new StatusBar(
                        workspace,
                        editor.caretProperty(),
                        editor.coverage().indicator(),
                        () -> drawer.get().showProblems()));
        show(file);
        fillInAfterPreview();
    }

    private void show(@Nullable Path file) {
        WindowGeometry memory = new WindowGeometry(stage, workspace.settings());
        BorderPane root = arrange(memory);
        Scene scene = new Scene(root);
        // The style sheets name this font. The logical "Monospaced" differs on each system, and is poor on Windows.
        Font.loadFont(
                new Resource("icons/code-font/SourceCodePro-Regular.ttf").url().toExternalForm(), 0);
        Stream.of("window", "editor", "visual", "canvas", "teaching")
                .forEach(sheet -> scene.getStylesheets()
                        .add(new Resource("ui/" + sheet + ".css").url().toExternalForm()));
        workspace
                .settings()
                .dark()
                .subscribe(dark -> root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark));
        FrameTiming.spareEmptyFrames(scene, root);
        SkippedLayouts.serveIn(scene);
        menus.takeUndoKeys(scene);
        presenter.takeKeys(scene, lesson);
        acceptDrops(scene);
        Autosave autosave = new Autosave(workspace, files.session(), notices, file);
        FileWatch watch = new FileWatch(files.session(), notices, files::saveAs);

        stage.titleProperty().bind(files.title());
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        stage.setOnHiding(event -> {
            presenter.presenting().set(false);
            memory.store();
            autosave.close(isClosingAgreed);
            watch.close();
            editor.close();
            drawer.ifMade().ifPresent(BottomDrawer::close);
            outline.ifMade().ifPresent(OutlinePane::close);
            workspace.close();
        });
        memory.show(scene);
        focusEditor();
        workspace.onOpened(() -> FrameTiming.afterNext(this::focusEditor));
        if (file != null && !autosave.hasResumed()) {
            files.open(file);
        }
    }

    private void focusEditor() {
        editor.activeEditor().ifPresent(active -> active.area().requestFocus());
    }

    /** While presenting, the editor and the preview are lifted out of the other panes, and put back afterwards. */
    private BorderPane arrange(WindowGeometry memory) {
        Node pair = memory.split("preview", Orientation.HORIZONTAL, 0.42, editor, preview);
        BorderPane pairPlace = new BorderPane();
        Node desk = memory.split(
                "outline",
                Orientation.HORIZONTAL,
                0.205,
                memory.split("inspector", Orientation.VERTICAL, 0.36, outline, sidebar),
                memory.split("drawer", Orientation.VERTICAL, 0.66, pairPlace, drawer));
        ObservableValue<Boolean> working = presenter.presenting().not();
        BorderPane root = new BorderPane();
        root.setTop(new VBox(
                Controls.shownWhile(working, commands),
                LazyPane.shownWhile(presenter.presenting(), presenter::bar),
                notices,
                LessonBar.whenNeeded(lesson)));
        root.setBottom(Controls.shownWhile(working, statusBar));
        presenter.presenting().subscribe(presenting -> {
            pairPlace.setCenter(null);
            root.setCenter(presenting ? pair : desk);
            pairPlace.setCenter(presenting ? null : pair);
        });
        return root;
    }

    /** The editor and the preview come first, and the panes around them follow, a frame each. */
    private void fillInAfterPreview() {
        PauseTransition waiting = new PauseTransition(PATIENCE);
        waiting.setOnFinished(event -> fillIn());
        waiting.play();
        preview.view().firstPage().thenRun(() -> FrameTiming.afterNext(this::fillIn));
    }

    private void fillIn() {
        Stream.of(commands, editor.addButton(), previewControls, viewTabs, statusBar, drawer, outline, sidebar)
                .filter(pane -> stage.isShowing() && pane.ifMade().isEmpty())
                .findFirst()
                .ifPresent(pane -> {
                    pane.get();
                    FrameTiming.afterNext(this::fillIn);
                });
    }

    /** Whether every pane has been made, and shows the design as it now is. */
    public boolean isSettled() {
        return sidebar.ifMade().isPresent()
                && workspace.isSettled()
                && preview.view().shown().equals(workspace.snapshot().map(Snapshot::page));
    }

    private TabPane sidebar(VisualEdits visualEdits, DragAndDrop dragging) {
        TabPane tabs = new TabPane(
                new Tab("Properties", new InspectorPane(visualEdits, dialogs)),
                LazyPane.tab("Pieces", () -> new PiecesPane(visualEdits, dragging)));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        return tabs;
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
                Platform.runLater(() -> files.open(dropped));
            }
        });
    }

    /** From now on, an unexpected exception on any thread is shown in this window, and logged. */
    public void reportFaults() {
        UncaughtErrors faults = new UncaughtErrors(workspace.settings().file().folder(), notices);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Platform.runLater(() -> faults.report(fault)));
    }

    void explain() {
        drawer.get().explain();
    }

    void requestClose() {
        if (files.mayDiscard()) {
            isClosingAgreed = true;
            stage.hide();
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    public FileActions files() {
        return files;
    }

    public ExportActions exports() {
        return exports;
    }

    public EditorPane editor() {
        return editor;
    }

    public PreviewPane preview() {
        return preview;
    }

    OutlinePane outline() {
        return outline.get();
    }

    DataPane data() {
        return drawer.get().data();
    }

    Dialogs dialogs() {
        return dialogs;
    }

    Stage stage() {
        return stage;
    }
}
