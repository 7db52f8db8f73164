package dev.listwright.ui.values;

import dev.listwright.assist.visual.ClassNames;
import dev.listwright.assist.visual.StylePreset;
import dev.listwright.expression.Formulas;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Border;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderStrokeStyle;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;

/** A menu of ready looks. Its face is a swatch of the present classes, under their name in plain words. */
public final class LookButton extends MenuButton {
    private static final CornerRadii ROUND = new CornerRadii(10);
    private static final double LEAST_CONTRAST = 0.25;

    private final List<StylePreset> looks;
    private final Theme theme;

    public LookButton(List<StylePreset> looks, String classes, Theme theme, Consumer<StylePreset> picked) {
        this.looks = looks;
        this.theme = theme;
        getStyleClass().add("look-button");
        setMinWidth(Region.USE_PREF_SIZE);
        showClasses(classes);
        for (StylePreset look : looks) {
            MenuItem item = new MenuItem("", swatch(look.name(), look.classes()));
            item.setOnAction(event -> {
                showClasses(look.classes());
                picked.accept(look);
            });
            getItems().add(item);
        }
    }

    /** @param classes as typed, so perhaps a formula */
    public void showClasses(String classes) {
        Set<String> names = Set.copyOf(ClassNames.split(classes));
        String name = looks.stream()
                .filter(look -> Set.copyOf(ClassNames.split(look.classes())).equals(names))
                .findFirst()
                .map(StylePreset::name)
                .or(() -> ClassNames.describe(classes))
                .orElse(Formulas.read(classes).literalText().isPresent() ? "Other classes" : "By a formula");
        setGraphic(swatch(Wording.shorten(name, 52), classes));
        setAccessibleText("Colours: " + name);
    }

    private Node swatch(String name, String classes) {
        Map<String, String> declared = new HashMap<>();
        ClassNames.split(classes).forEach(own -> declared.putAll(StyleClasses.declarations(own, theme)));
        Function<String, Optional<Color>> colour = style -> Optional.ofNullable(declared.get(style))
                .flatMap(css -> Controls.colour(css.replace("!important", "").strip()));
        Color page = Pickers.colour(theme.resolve("{white}"));
        Color fill = colour.apply("background-color")
                .map(own ->
                        page.interpolate(Color.color(own.getRed(), own.getGreen(), own.getBlue()), own.getOpacity()))
                .orElse(page);
        Color ink = colour.apply("color").orElse(contrasting(fill));
        // The name must be legible even where the classes would not be, as with white text alone.
        boolean isFaint = Math.abs(lightness(ink) - lightness(fill)) < LEAST_CONTRAST;
        Text text = new Text(name);
        text.setStyle(
                "-fx-fill: " + (isFaint ? contrasting(fill) : ink).toString().replace("0x", "#"));
        HBox pill = Controls.styled(new HBox(text), "look-sample");
        if (isFaint) {
            pill.getChildren().add(0, Pickers.swatch(ink));
        }
        pill.setBackground(new Background(new BackgroundFill(fill, ROUND, Insets.EMPTY)));
        Stream.of("", "top-", "right-", "bottom-", "left-")
                .flatMap(side -> colour.apply("border-" + side + "color").stream())
                .findFirst()
                .ifPresent(line -> pill.setBorder(
                        new Border(new BorderStroke(line, BorderStrokeStyle.SOLID, ROUND, new BorderWidths(2)))));
        return pill;
    }

    private static Color contrasting(Color fill) {
        return lightness(fill) > 0.5 ? Color.gray(0.2) : Color.WHITE;
    }

    private static double lightness(Color colour) {
        return colour.grayscale().getRed();
    }
}
