package dev.listwright.ui.code;

import java.lang.reflect.Field;
import java.util.Optional;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.text.TextFlow;
import org.fxmisc.richtext.CodeArea;

/** Makes the wrapped lines of a text area hang under their own indent, which neither RichTextFX nor JavaFX offers. */
final class HangingIndent {

    private static final Optional<Field> LAYOUT = layoutField();

    private HangingIndent() {}

    static void install(CodeArea area) {
        // The area holds a virtual flow, whose only child holds a box for each line in sight.
        Parent flow = (Parent) area.getChildrenUnmodifiable().get(0);
        ((Parent) flow.getChildrenUnmodifiable().get(0))
                .getChildrenUnmodifiable()
                .addListener((ListChangeListener<Node>) change -> {
                    while (change.next()) {
                        for (Node box : change.getAddedSubList()) {
                            if (((Parent) box).getChildrenUnmodifiable().get(0) instanceof TextFlow line) {
                                LAYOUT.ifPresent(
                                        field -> replace(field, line, new HangingTextLayout(area::isWrapText)));
                            }
                        }
                    }
                });
    }

    private static void replace(Field field, TextFlow line, HangingTextLayout layout) {
        try {
            field.set(line, layout);
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
        layout.setLineSpacing((float) line.getLineSpacing());
        layout.setTabSize(VisibleColumns.TAB_WIDTH);
        line.requestLayout();
    }

    private static Optional<Field> layoutField() {
        try {
            return Optional.of(TextFlow.class.getDeclaredField("layout")).filter(Field::trySetAccessible);
        } catch (NoSuchFieldException anotherJavaFx) {
            return Optional.empty();
        }
    }
}
