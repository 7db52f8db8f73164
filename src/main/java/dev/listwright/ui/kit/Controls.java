package dev.listwright.ui.kit;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.io.Resource;
import dev.listwright.io.TextFile;
import dev.listwright.look.Icons;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.FontSmoothingType;
import javafx.scene.web.WebView;
import javafx.stage.Popup;
import javafx.stage.Window;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Makes the controls and arrangements that recur across panes. */
public final class Controls {
    private Controls() {}

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** A label that takes as many lines as it needs. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** The strip at the top of a pane. */
    public static HBox bar(Node... children) {
        return styled(new HBox(children), "pane-bar");
    }

    /** Says why a pane is empty, and what to do about it. */
    public static VBox emptyState(AppIcon symbol, String text, Node... actions) {
        VBox box = styled(new VBox(symbol.node(), paragraph(text)), "empty-state");
        box.getChildren().addAll(actions);
        return box;
    }

    /** Hides a node, and frees its room, while a condition does not hold. */
    public static <T extends Node> T shownWhile(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    /** @param name what the list is for, as its tooltip and accessible name */
    public static <T> ComboBox<T> choice(String name, List<T> options, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : label.apply(option);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        box.setAccessibleText(name);
        box.setTooltip(new Tooltip(name));
        box.setVisibleRowCount(14);
        return box;
    }

    /** A choice that mirrors a value held elsewhere, and reports only what the user picks. */
    public static <T> ComboBox<T> mirror(ComboBox<T> box, ObservableValue<T> value, Consumer<T> picked) {
        value.subscribe(box::setValue);
        box.valueProperty().subscribe((was, is) -> {
            if (is != null && !is.equals(value.getValue())) {
                picked.accept(is);
            }
        });
        // Bindings are held weakly by what they observe.
        box.getProperties().put(Controls.class, value);
        return box;
    }

    /** A button whose menu is filled afresh each time that it opens. */
    public static MenuButton menuButton(String label, AppIcon symbol, Supplier<List<MenuItem>> items) {
        MenuButton button = styled(new MenuButton(label, symbol.node()), "tool");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getItems().add(new MenuItem());
        button.setOnShowing(event -> button.getItems().setAll(items.get()));
        return button;
    }

    /** A submenu that is filled afresh each time that it opens. */
    public static Menu menu(String label, Supplier<List<MenuItem>> items) {
        Menu menu = new Menu(label, null, new MenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        return menu;
    }

    public static CheckMenuItem checkItem(String label, BooleanProperty property) {
        CheckMenuItem item = new CheckMenuItem(label);
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    /** Runs when Enter is pressed in a field, or the focus leaves it. */
    public static void onCommit(TextField field, Runnable commit) {
        field.setOnAction(event -> commit.run());
        field.focusedProperty().subscribe((was, is) -> {
            if (!is) {
                commit.run();
            }
        });
    }

    /** A card that goes away at a click elsewhere. */
    public static Popup popup(VBox content) {
        Popup popup = new Popup();
        popup.getContent().add(styled(content, "value-popup"));
        popup.setAutoHide(true);
        return popup;
    }

    public static void showUnder(Popup popup, Node owner) {
        showUnder(popup, owner, owner.localToScreen(owner.getLayoutBounds()));
    }

    /** The offsets make up for the card's shadow. */
    public static void showUnder(Popup popup, Node owner, Bounds onScreen) {
        popup.show(owner.getScene().getWindow(), onScreen.getMinX() - 8, onScreen.getMaxY() - 4);
    }

    /** One of SharePoint's icons, as high as the given number of pixels. */
    public static Node glyph(Icons.Glyph glyph, double size, String styleClass) {
        SVGPath path = styled(new SVGPath(), styleClass);
        path.setContent(glyph.path());
        path.setScaleX(size / Icons.Glyph.HEIGHT);
        path.setScaleY(path.getScaleX());
        return new Group(path);
    }

    public static Optional<Color> colour(String css) {
        try {
            return Optional.of(Color.web(css));
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAColour) {
            return Optional.empty();
        }
    }

    /** A WebView that shows only what it is given: it has no menu, and opens no window. */
    public static WebView webView(String name) {
        SoftwareRendering.speedUp();
        MonocleShutdownHook.remove();
        WebView web = new WebView();
        web.setAccessibleText(name);
        web.setContextMenuEnabled(false);
        web.setFontSmoothingType(FontSmoothingType.GRAY);
        web.setMinSize(0, 0);
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            web.getEngine()
                    .setUserStyleSheetLocation(
                            new Resource("ui/segoe-weights.css").url().toExternalForm());
        }
        web.getEngine().setCreatePopupHandler(features -> null);
        // Dropping a file on a WebView would navigate to it; the window handles drops itself.
        web.setOnDragOver(null);
        web.setOnDragDropped(null);
        return web;
    }

    public static void copyToClipboard(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static String clipboardText() {
        return TextFile.normalize(
                requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    }

    /** Runs when the window that a node is in has been closed. */
    public static void onWindowClosed(Node node, Runnable work) {
        node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .subscribe((was, showing) -> {
                    if (Boolean.TRUE.equals(was) && !Boolean.TRUE.equals(showing)) {
                        work.run();
                    }
                });
    }
}
