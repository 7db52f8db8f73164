package dev.listwright.ui.shell;

import dev.listwright.design.Design;
import dev.listwright.design.RecoveryDrafts;
import dev.listwright.task.Work;
import dev.listwright.text.Severity;
import dev.listwright.ui.editor.EditorPane;
import dev.listwright.ui.exchange.ExportActions;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FrameTiming;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.kit.NodeVisibility;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.lesson.LessonBar;
import dev.listwright.ui.lesson.LessonPane;
import dev.listwright.ui.lesson.LessonPlayer;
import dev.listwright.ui.model.Snapshot;
import dev.listwright.ui.model.UserSettings;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.pieces.WizardDialog;
import dev.listwright.ui.preview.PreviewPane;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window of one design: menus and toolbar, the panes, and the status bar. */
public final class MainWindow {

    /** How long the other panes wait for a first preview that does not come. */
    private static final javafx.util.Duration PATIENCE = javafx.util.Duration.seconds(3);

    private final OpenWindows windows;
    private final Stage stage;
    private final NoticeBar notices = new NoticeBar();
    private final Dialogs dialogs;
    private final Workspace workspace;
    private final FileActions files;
    private final ExportActions exports;
    private final WindowPanes panes;
    private final PaneArranger arranger;
    private final LessonPlayer lesson;
    private final PresenterMode presenter;
    private final Menus menus;
    private final LazyPane<Node> commands;
    private final LazyPane<Node> statusBar;
    private final Autosave autosave;
    private boolean isClosingAgreed;

    MainWindow(OpenWindows windows, Stage stage, Design design, Work<RecoveryDrafts> drafts) {
        this.windows = windows;
        this.stage = stage;
        dialogs = new Dialogs(stage);
        UserSettings settings =
                new UserSettings(windows.settings(), trouble -> notices.show("settings", Severity.WARNING, trouble));
        BorderPane root = new BorderPane();
        Scene scene = WindowStyle.newScene(stage, root, settings.dark());
        workspace = new Workspace(design, settings, windows.clock());
        workspace.setLayoutChooser(slot -> WizardDialog.chooseLayout(workspace, dialogs, slot.kind()));
        files = new FileActions(workspace, dialogs, notices, windows);
        exports = new ExportActions(workspace, dialogs, files::path);
        panes = new WindowPanes(workspace, dialogs, files, this::newDrawer);
        lesson = new LessonPlayer(workspace);
        presenter = new PresenterMode(this);
        arranger = new PaneArranger(
                workspace,
                panes,
                presenter.presenting(),
                this::newPreviewWindow,
                () -> missingPanes().toList().forEach(LazyPane::get));
        menus = new Menus(this, presenter.toggle());
        commands = LazyPane.bar(64, menus::bars);
        statusBar = LazyPane.bar(
                23,
                () -> new StatusBar(
                        workspace,
                        editor().sceneProperty()
                                .flatMap(any -> editor().caretProperty())
                                .orElse(""),
                        editor().coverage().indicator(),
                        () -> panes.drawer().showProblems()));
        ObservableValue<Boolean> working = presenter.presenting().not();
        root.setCenter(arranger.area());
        root.setTop(new VBox(
                Controls.shownWhile(working, commands),
                LazyPane.shownWhile(presenter.presenting(), presenter::bar),
                notices,
                LessonBar.whenNeeded(lesson)));
        root.setBottom(Controls.shownWhile(working, statusBar));
        takeInput(scene);
        autosave = new Autosave(workspace, files.session(), notices, drafts);
        show(scene);
        fillInAfterPreview();
    }

    private BottomDrawer newDrawer() {
        return new BottomDrawer(
                workspace,
                dialogs,
                () -> new LessonPane(lesson, exports::chooseHandout),
                arranger.arrangement().map(now -> now.shows(WindowPane.DRAWER)),
                isOpen -> arranger.change(
                        now -> now.shows(WindowPane.DRAWER) == isOpen ? now : now.with(WindowPane.DRAWER, isOpen)));
    }

    private PreviewWindow newPreviewWindow() {
        return new PreviewWindow(
                stage,
                workspace.settings(),
                this::takeInput,
                () -> arranger.change(now -> now.with(WindowPane.PREVIEW, true)));
    }

    private void takeInput(Scene scene) {
        menus.takeUndoKeys(scene);
        presenter.takeKeys(scene, lesson);
        files.acceptDrops(scene);
        // A split pane would take F6 for itself.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!event.isConsumed()) {
                UserAction.runPressed(focusActions(), event);
            }
        });
    }

    Stream<UserAction> focusActions() {
        return Stream.of(
                UserAction.of("Next pane", () -> moveFocus(1)).keys("F6"),
                UserAction.of("Previous pane", () -> moveFocus(-1)).keys("Shift+F6"));
    }

    private void moveFocus(int step) {
        List<Node> stops = new ArrayList<>(stage.getScene().getRoot().lookupAll(".toolbar"));
        stops.addAll(List.of(notices, panes.of(WindowPane.OUTLINE)));
        stops.addAll(stage.getScene().getRoot().lookupAll("#sidebar"));
        Stream.of(WindowPane.PIECES, WindowPane.PROPERTIES, WindowPane.EDITOR, WindowPane.PREVIEW)
                .map(panes::of)
                .forEach(stops::add);
        stops.addAll(panes.drawer().focusStops());
        stops.addAll(List.of(editor().notices(), statusBar));
        PaneFocus.move(stops, step);
    }

    private void show(Scene scene) {
        WindowGeometry geometry = new WindowGeometry(stage, workspace.settings());
        FileWatch watch = new FileWatch(files.session(), notices, files::saveAs);
        stage.titleProperty().bind(files.title());
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        stage.setOnHiding(event -> {
            geometry.store();
            arranger.close();
            autosave.close(isClosingAgreed);
            watch.close();
            panes.close();
            workspace.close();
        });
        geometry.show(scene);
        arranger.focusWork();
        workspace.onOpened(() -> FrameTiming.afterNext(arranger::focusWork));
    }

    /** The editor and the preview come first, and the panes around them follow, a frame each. */
    private void fillInAfterPreview() {
        PauseTransition waiting = new PauseTransition(
                arranger.arrangement().get().shows(WindowPane.PREVIEW) ? PATIENCE : javafx.util.Duration.ONE);
        waiting.setOnFinished(event -> fillIn());
        waiting.play();
        preview().view().firstPage().thenRun(() -> FrameTiming.afterNext(this::fillIn));
    }

    private void fillIn() {
        missingPanes().findFirst().ifPresent(pane -> {
            pane.get();
            FrameTiming.afterNext(this::fillIn);
        });
    }

    private Stream<LazyPane<?>> missingPanes() {
        // The menus are needed even when they are out of sight, for their shortcuts.
        return Stream.concat(
                        Stream.of(commands, statusBar),
                        panes.lazy().filter(pane -> NodeVisibility.of(pane).getValue()))
                .filter(pane -> stage.isShowing() && pane.ifMade().isEmpty());
    }

    /** Whether every pane in sight has been made, and shows the design as it now is. */
    public boolean isSettled() {
        return missingPanes().findAny().isEmpty()
                && workspace.isSettled()
                && preview().view().shown().equals(workspace.snapshot().map(Snapshot::page));
    }

    boolean hasResumed() {
        return autosave.hasResumed();
    }

    void report(Throwable fault) {
        new UncaughtErrors(workspace.settings().file().folder(), notices).report(fault);
    }

    void toFront() {
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
    }

    /** The window that has the keyboard: this one, or the preview's. */
    Stage activeStage() {
        return arranger.previewStage().filter(Stage::isFocused).orElse(stage);
    }

    void requestClose() {
        if (mayClose()) {
            closeWithConsent();
        }
    }

    boolean mayClose() {
        if (files.session().isUnsaved()) {
            toFront();
        }
        return files.mayDiscard();
    }

    void closeWithConsent() {
        isClosingAgreed = true;
        stage.hide();
    }

    public OpenWindows windows() {
        return windows;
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
        return panes.editor();
    }

    public PreviewPane preview() {
        return panes.preview();
    }

    public Stage stage() {
        return stage;
    }

    WindowPanes panes() {
        return panes;
    }

    PaneArranger arranger() {
        return arranger;
    }

    Dialogs dialogs() {
        return dialogs;
    }
}
