package dev.listwright.ui.shell;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.io.Resource;
import dev.listwright.ui.convert.FromHtmlAction;
import dev.listwright.ui.editor.EditorMenus;
import dev.listwright.ui.editor.FormatterMenu;
import dev.listwright.ui.editor.FormatterPicker;
import dev.listwright.ui.exchange.ExportActions;
import dev.listwright.ui.help.HelpDialog;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.pieces.WizardDialog;
import dev.listwright.ui.samples.SampleGallery;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The menu bar and the toolbar. */
final class Menus {
    private final MainWindow window;
    private final Workspace workspace;
    private final FileActions files;
    private final ExportActions exports;
    private final EditorMenus editorMenus;
    private final MenuBar bar = new MenuBar();
    private final LayoutCommands layouts;
    private final UserAction palette = UserAction.of("Find a command…", this::showPalette)
            .with(AppIcon.SEARCH)
            .keys("Shortcut+Shift+P");
    private final UserAction open;
    private final UserAction save;
    private final UserAction samples;
    private final UserAction undo;
    private final UserAction redo;
    private final UserAction importList;
    private final UserAction fromLiveList;
    private final UserAction fromHtml;
    private final UserAction wizards;
    private final UserAction present;
    private final UserAction copyForSharePoint;
    private final ObservableValue<Boolean> noFormatter;

    Menus(MainWindow window, UserAction present) {
        this.present = present;
        this.window = window;
        workspace = window.workspace();
        files = window.files();
        layouts = new LayoutCommands(window.arranger());
        exports = window.exports();
        editorMenus = new EditorMenus(
                workspace,
                window.dialogs(),
                window.editor(),
                () -> window.panes().drawer().explain());
        noFormatter = workspace.activeSlotProperty().isNull();
        open = UserAction.of("Open…", files::chooseAndOpen).with(AppIcon.OPEN).keys("Shortcut+O");
        save = UserAction.of("Save", files::save).with(AppIcon.SAVE).keys("Shortcut+S");
        samples = UserAction.of("Samples…", new SampleGallery(workspace, window.dialogs(), files::start)::open)
                .with(AppIcon.VIEW);
        undo = UserAction.of("Undo", workspace::undo)
                .with(AppIcon.UNDO)
                .keys("Shortcut+Z")
                .unless(workspace
                        .designProperty()
                        .map(design -> workspace.undoLabel().isEmpty()));
        redo = UserAction.of("Redo", workspace::redo)
                .with(AppIcon.REDO)
                .keys("Shortcut+Shift+Z")
                .unless(workspace
                        .designProperty()
                        .map(design -> workspace.redoLabel().isEmpty()));
        importList = UserAction.of("Import list…", files::chooseAndImport)
                .with(AppIcon.IMPORT)
                .keys("Shortcut+I");
        fromLiveList = UserAction.of("From a SharePoint list…", files::startFromLiveList);
        fromHtml = UserAction.of("From HTML…", new FromHtmlAction(workspace, window.dialogs())::open)
                .with(AppIcon.CODE)
                .keys("Shortcut+Shift+H");
        wizards = UserAction.of("Wizards…", () -> WizardDialog.open(workspace, window.dialogs()))
                .with(AppIcon.WIZARD)
                .keys("Shortcut+Shift+W");
        copyForSharePoint = UserAction.of("Copy for SharePoint", exports::copyForSharePoint)
                .with(AppIcon.COPY)
                .keys("Shortcut+Shift+C")
                .unless(noFormatter);
    }

    /** The menu bar over the toolbar. */
    Node bars() {
        Button search = palette.button();
        search.setId("find-command");
        search.setText("Find a command  " + requireNonNull(palette.keys()).getDisplayText());
        HBox.setHgrow(bar, Priority.ALWAYS);
        fillMenuBar();
        return new VBox(Controls.styled(new HBox(bar, search), "menu-row"), toolbar());
    }

    private void showPalette() {
        WindowPanes panes = window.panes();
        new CommandPalette(Stream.of(
                                Command.allOf("", List.copyOf(bar.getMenus()))
                                        .filter(command -> !command.label().equals(palette.label())),
                                Command.allOf(
                                        "Element", panes.elementActions().menu().getItems()),
                                Command.allOf("List data", panes.drawer().data().commands()),
                                panes.previewParts().flatMap(own -> Command.ofMenuButtons("Preview", own)),
                                Command.allOf("Judge problems for", StatusBar.targetItems(workspace.settings())))
                        .flatMap(Function.identity())
                        .toList())
                .show(window.activeStage());
    }

    private void fillMenuBar() {
        bar.getMenus()
                .addAll(
                        fileMenu(),
                        editMenu(),
                        menu(
                                "_Insert",
                                Controls.menu("Formatter", () -> FormatterMenu.items(workspace)),
                                Controls.menu(
                                        "Piece",
                                        () -> window.panes().elementActions().pieces()),
                                wizards.menuItem()),
                        viewMenu(),
                        editorMenus.toolsMenu());
        bar.getMenus()
                .add(menu(
                        "_Help",
                        UserAction.of("Language reference", () -> HelpDialog.showReference(window.dialogs()))
                                .keys("F1")
                                .menuItem(),
                        UserAction.of("Keyboard shortcuts", () -> HelpDialog.showShortcuts(window.dialogs(), bar))
                                .menuItem(),
                        new SeparatorMenuItem(),
                        UserAction.of("About Listwright", this::about).menuItem()));
        bar.setUseSystemMenuBar(true);
    }

    private Node toolbar() {
        Button copy = copyForSharePoint.button();
        copy.getStyleClass().setAll("button", "accent");
        return new Toolbar(
                Controls.menuButton("New", AppIcon.NEW, this::newItems),
                open.button(),
                save.button(),
                samples.button(),
                new Separator(Orientation.VERTICAL),
                undo.iconButton(),
                redo.iconButton(),
                new Separator(Orientation.VERTICAL),
                wizards.button(),
                fromHtml.button(),
                Controls.menuButton(
                        "Import list",
                        AppIcon.IMPORT,
                        () -> List.of(
                                fromLiveList.menuItem(),
                                UserAction.of("From CSV, Excel, a template or a site script…", files::chooseAndImport)
                                        .menuItem())),
                Controls.menuButton("Export", AppIcon.EXPORT, exports::items),
                Controls.spacer(),
                layouts.layoutSwitch(),
                present.button(),
                copy);
    }

    /** The editor has undo keys of its own, which must give way to the design's one history. Small text fields keep theirs. */
    void takeUndoKeys(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean isRedo = KeyCombination.valueOf("Shortcut+Y").match(event)
                    || requireNonNull(redo.keys()).match(event);
            if ((isRedo || requireNonNull(undo.keys()).match(event))
                    && !(scene.getFocusOwner() instanceof TextInputControl)) {
                event.consume();
                (isRedo ? redo : undo).work().run();
            }
        });
    }

    private Menu fileMenu() {
        return menu(
                "_File",
                Controls.menu("New", this::newItems),
                UserAction.of("New from clipboard", files::startFromClipboard)
                        .keys("Shortcut+Shift+V")
                        .menuItem(),
                open.menuItem(),
                Controls.menu("Open recent", this::recentItems),
                samples.menuItem(),
                new SeparatorMenuItem(),
                save.menuItem(),
                UserAction.of("Save as design…", files::saveAs)
                        .keys("Shortcut+Shift+S")
                        .menuItem(),
                new SeparatorMenuItem(),
                fromLiveList.menuItem(),
                fromHtml.menuItem(),
                importList.menuItem(),
                Controls.menu("Export", exports::items),
                copyForSharePoint.menuItem(),
                new SeparatorMenuItem(),
                UserAction.of("Close window", window::requestClose)
                        .keys("Shortcut+W")
                        .menuItem(),
                UserAction.of("Exit", window.windows()::exit).keys("Shortcut+Q").menuItem());
    }

    private List<MenuItem> newItems() {
        List<MenuItem> items = Stream.of(FormatterKind.values())
                .filter(kind -> kind != FormatterKind.CONDITION)
                .map(kind ->
                        UserAction.of(kind.label(), () -> files.startNew(kind)).menuItem())
                .collect(toCollection(ArrayList::new));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                fromLiveList.menuItem(),
                UserAction.of("From the formatter on the clipboard", files::startFromClipboard)
                        .menuItem(),
                UserAction.of("The example task list", () -> files.start(StarterTemplates.welcome()))
                        .menuItem()));
        return items;
    }

    private List<MenuItem> recentItems() {
        List<MenuItem> items = workspace.settings().file().recentFiles().stream()
                .map(path ->
                        UserAction.of(path, () -> files.open(Path.of(path))).menuItem())
                .toList();
        return items.isEmpty()
                ? List.of(UserAction.of("No recent files", () -> {})
                        .unless(new SimpleBooleanProperty(true))
                        .menuItem())
                : items;
    }

    private Menu editMenu() {
        MenuItem undoItem = undo.menuItem();
        MenuItem redoItem = redo.menuItem();
        workspace.designProperty().subscribe(design -> {
            undoItem.setText(
                    "Undo" + workspace.undoLabel().map(label -> ": " + label).orElse(""));
            redoItem.setText(
                    "Redo" + workspace.redoLabel().map(label -> ": " + label).orElse(""));
        });
        Menu edit = menu("_Edit", undoItem, redoItem, new SeparatorMenuItem());
        edit.getItems().addAll(new ClipboardCommands(window).menuItems());
        edit.getItems().add(new SeparatorMenuItem());
        edit.getItems().addAll(editorMenus.editItems());
        return edit;
    }

    private Menu viewMenu() {
        CheckMenuItem inspect =
                Controls.checkItem("Design on the preview", window.preview().designingProperty());
        inspect.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+I"));
        CheckMenuItem plain = new CheckMenuItem("Show the list without formatting");
        workspace.viewingProperty().subscribe(viewing -> plain.setSelected(!viewing.formatted()));
        plain.setOnAction(event -> workspace.view(now -> now.withFormatted(!plain.isSelected())));
        Menu view = menu(
                "_View",
                palette.menuItem(),
                goMenu(),
                new SeparatorMenuItem(),
                present.menuItem(),
                inspect,
                plain,
                UserAction.of("Zoom the preview in", () -> window.preview().zoomBy(1))
                        .keys("Shortcut+Alt+Equals")
                        .menuItem(),
                UserAction.of("Zoom the preview out", () -> window.preview().zoomBy(-1))
                        .keys("Shortcut+Alt+Minus")
                        .menuItem(),
                new SeparatorMenuItem(),
                Controls.checkItem("Dark window", workspace.settings().dark()),
                Controls.checkItem(
                        "Load pictures from the web", workspace.settings().remoteImages()),
                new SeparatorMenuItem());
        view.getItems().addAll(2, layouts.menuItems());
        view.getItems().add(2, new SeparatorMenuItem());
        view.getItems().addAll(editorMenus.viewItems());
        return view;
    }

    private Menu goMenu() {
        Menu go = menu(
                "Go to",
                Controls.menu("Formatter", () -> FormatterPicker.choices(workspace)),
                Controls.menu("Drawer", () -> window.panes().drawer().tabItems()));
        window.focusActions().forEach(action -> go.getItems().add(action.menuItem()));
        return go;
    }

    private void about() {
        window.dialogs()
                .tell(
                        "Listwright " + new Resource("version.txt").text().strip(),
                        "An offline designer for SharePoint list formatting, under the MIT licence. It is not made or endorsed by Microsoft.\n\nSettings and recovery copies are kept in "
                                + workspace.settings().file().folder() + ".");
    }

    private static Menu menu(String label, MenuItem... items) {
        return new Menu(label, null, items);
    }
}
