package dev.listwright.ui.code;

import dev.listwright.assist.completion.Swatches;
import dev.listwright.look.Theme;
import dev.listwright.ui.kit.Controls;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;

/** The margin of each line: its number, the colours that it names and its fold marker. */
final class Gutter implements IntFunction<Node> {
    private static final int SWATCH_SIZE = 10;
    private final CodeArea area;
    private final EditorText text;
    private final CodeFolding folds;
    private Theme theme = Theme.DEFAULT;
    private int digits = 3;

    Gutter(CodeArea area, EditorText text) {
        this.area = area;
        this.text = text;
        folds = new CodeFolding(area);
        area.setParagraphGraphicFactory(this);
        area.plainTextChanges().subscribe(change -> {
            int needed = Math.max(
                    3,
                    String.valueOf(text.part().firstLine()
                                    + area.getParagraphs().size())
                            .length());
            if (needed != digits || text.isLoading()) {
                digits = needed;
                redraw();
            }
        });
    }

    void setTheme(Theme changed) {
        if (!changed.equals(theme)) {
            theme = changed;
            redraw();
        }
    }

    private void redraw() {
        area.setParagraphGraphicFactory(line -> apply(line));
    }

    @Override
    public Node apply(int line) {
        if (line < 0 || line >= area.getParagraphs().size() || area.isFolded(line)) {
            return new Region();
        }
        String number = String.valueOf(text.part().firstLine() + line + 1);
        Text label =
                Controls.styled(new Text(" ".repeat(Math.max(0, digits - number.length())) + number), "line-number");
        return Controls.styled(new HBox(label, swatch(Swatches.in(area.getText(line), theme)), marker(line)), "gutter");
    }

    /** A small square, striped if there are several colours. What is not a colour is left out. */
    static Node swatch(List<String> written) {
        List<Color> colours =
                written.stream().flatMap(css -> Controls.colour(css).stream()).toList();
        if (colours.isEmpty()) {
            return new Rectangle(SWATCH_SIZE + 2, 0);
        }
        HBox swatch = Controls.styled(new HBox(), "colour-swatch");
        swatch.setSnapToPixel(false);
        swatch.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        colours.forEach(colour ->
                swatch.getChildren().add(new Rectangle((double) SWATCH_SIZE / colours.size(), SWATCH_SIZE, colour)));
        return swatch;
    }

    private Node marker(int line) {
        StackPane marker = Controls.styled(new StackPane(), "fold-marker");
        boolean folded = folds.isFolded(line);
        if (folded || folds.opensBlock(line)) {
            marker.getChildren().add(Controls.styled(new Region(), folded ? "folded" : "unfolded"));
            marker.setCursor(Cursor.HAND);
            marker.setAccessibleText(folded ? "Unfold" : "Fold");
            marker.setOnMousePressed(event -> {
                event.consume();
                folds.toggle(line);
            });
        }
        return marker;
    }
}
