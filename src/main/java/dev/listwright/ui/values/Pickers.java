package dev.listwright.ui.values;

import dev.listwright.assist.visual.ClassList;
import dev.listwright.assist.visual.ClassNames;
import dev.listwright.assist.visual.StylePreset;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Styles;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** Buttons that offer the values of a property to pick from: icons, colours, looks and keywords. */
public final class Pickers {
    private static final List<String> PLAIN_COLOURS =
            List.of("#000000 #605e5c #c8c6c4 #ffffff #d13438 #ca5010 #ffb900 #498205 #038387 #0078d4 #8764b8 #e3008c"
                    .split(" "));

    private Pickers() {}

    /** The picker that fits a style or an attribute, if there is one. */
    public static Optional<Button> forProperty(List<String> path, Consumer<String> picked) {
        String name = path.get(path.size() - 1);
        if (name.equals("iconName")) {
            return Optional.of(button("Browse icons", AppIcon.ICON, owner -> IconBrowser.show(owner, picked)));
        }
        Optional<Styles.Style> style =
                Styles.named(name).filter(any -> path.get(0).equals("style"));
        if (style.filter(Styles.Style::takesColour).isPresent()) {
            return Optional.of(button(
                    "Pick a colour",
                    AppIcon.COLOUR,
                    owner -> showColours(owner, Map.of(), Theme.DEFAULT, picked, picked)));
        }
        List<String> keywords = style.map(Styles.Style::keywords)
                .or(() -> Attributes.named(name).map(Attributes.Attribute::keywords))
                .orElse(List.of());
        return Optional.of(keywords)
                .filter(all -> all.size() > 1)
                .map(all -> button(
                        "Usual values",
                        AppIcon.EXPAND,
                        owner -> new ContextMenu(all.stream()
                                        .map(keyword -> UserAction.of(keyword, () -> picked.accept(keyword))
                                                .menuItem())
                                        .toArray(MenuItem[]::new))
                                .show(owner, Side.BOTTOM, 0, 0)));
    }

    /** A small button that opens something under itself. */
    public static Button button(String label, AppIcon symbol, Consumer<Button> open) {
        Button button =
                Controls.styled(UserAction.of(label, () -> {}).with(symbol).iconButton(), "small");
        button.setOnAction(event -> open.accept(button));
        return button;
    }

    /** The theme's classes come first, so that results follow the site's theme. An empty pick means no colour. */
    public static void showColours(
            Node owner,
            ClassList.Paint paint,
            Theme theme,
            Consumer<String> pickedClass,
            Consumer<String> pickedColour) {
        showColours(owner, classesOf(paint), theme, pickedClass, pickedColour);
    }

    /** The same, where only a class will do. */
    public static void showClassColours(Node owner, ClassList.Paint paint, Theme theme, Consumer<String> picked) {
        showColours(owner, classesOf(paint), theme, picked, null);
    }

    private static Map<String, List<String>> classesOf(ClassList.Paint paint) {
        Map<String, List<String>> classes = new LinkedHashMap<>();
        classes.put("Theme colours, which follow the site", paint.themeClasses());
        classes.put("SharePoint's standard colours", paint.standardClasses());
        return classes;
    }

    private static void showColours(
            Node owner,
            Map<String, List<String>> classes,
            Theme theme,
            Consumer<String> pickedClass,
            @Nullable Consumer<String> pickedColour) {
        VBox content = new VBox();
        Popup popup = Controls.popup(content);
        classes.forEach((title, names) -> content.getChildren()
                .addAll(
                        Controls.label(title, "form-label"),
                        swatches(names, name -> colourOf(name, theme), pickedClass.andThen(any -> popup.hide()))));
        if (pickedColour != null) {
            content.getChildren()
                    .addAll(
                            Controls.label("Fixed colours", "form-label"),
                            swatches(PLAIN_COLOURS, Color::web, pickedColour.andThen(any -> popup.hide())));
        }
        content.getChildren()
                .add(UserAction.of("No colour", () -> {
                            popup.hide();
                            pickedClass.accept("");
                        })
                        .button());
        Controls.showUnder(popup, owner);
    }

    private static Node swatches(List<String> names, Function<String, Color> colour, Consumer<String> picked) {
        FlowPane swatches = new FlowPane(2, 2);
        swatches.setPrefWrapLength(276);
        for (String name : names) {
            Button swatch = Controls.styled(new Button("", swatch(colour.apply(name))), "tool", "swatch");
            swatch.setId(name.replace("#", "hex-"));
            swatch.setAccessibleText(ClassNames.describe(name).orElse(name));
            swatch.setTooltip(new Tooltip(swatch.getAccessibleText()));
            swatch.setOnAction(event -> picked.accept(name));
            swatches.getChildren().add(swatch);
        }
        return swatches;
    }

    public static Node swatch(Color colour) {
        Rectangle square = new Rectangle(16, 16, colour);
        square.setArcWidth(5);
        square.setArcHeight(5);
        square.setStroke(Color.gray(0.5, 0.5));
        return square;
    }

    /** The colour that a colour class sets; transparent for any other class. */
    public static Color colourOf(String className, Theme theme) {
        return StyleClasses.declarations(className, theme).values().stream()
                .findFirst()
                .map(Pickers::colour)
                .orElse(Color.TRANSPARENT);
    }

    public static Color colour(String css) {
        return Controls.colour(css).orElse(Color.TRANSPARENT);
    }

    /** A menu of looks that shows the one picked. */
    public static MenuButton looks(List<StylePreset> looks, String classes, Theme theme, Consumer<StylePreset> picked) {
        return new LookButton(looks, classes, theme, picked);
    }
}
