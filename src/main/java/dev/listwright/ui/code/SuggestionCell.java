package dev.listwright.ui.code;

import dev.listwright.assist.completion.Suggestion;
import dev.listwright.look.Icons;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A line of the completion list: a glyph, a swatch or a symbol, the label and its detail. */
final class SuggestionCell extends ListCell<Suggestion> {
    private static final double GLYPH_SIZE = 14;

    SuggestionCell() {
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Suggestion suggestion, boolean empty) {
        super.updateItem(suggestion, empty);
        setGraphic(empty || suggestion == null ? null : line(suggestion));
        setAccessibleText(suggestion == null ? null : suggestion.label() + ". " + suggestion.help());
    }

    static HBox line(Suggestion suggestion) {
        Label label = Controls.label(suggestion.label(), "monospace");
        label.setMnemonicParsing(false);
        label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return Controls.row(
                Controls.styled(new StackPane(picture(suggestion)), "suggestion-picture"),
                label,
                Controls.label(suggestion.detail(), "muted"));
    }

    private static Node picture(Suggestion suggestion) {
        if (!suggestion.colour().isEmpty()) {
            return Gutter.swatch(List.of(suggestion.colour()));
        }
        return switch (suggestion.kind()) {
            case ICON -> Controls.glyph(Icons.named(suggestion.label()).orElseThrow(), GLYPH_SIZE, "suggestion-glyph");
            case KEY -> AppIcon.CODE.node();
            case VALUE -> AppIcon.TEXT.node();
            case CLASS -> AppIcon.DRAWING.node();
            case FUNCTION -> Controls.label("fx", "muted");
            case TOKEN -> Controls.label("@", "muted");
            case COLUMN -> AppIcon.COLUMN.node();
            case VARIABLE -> AppIcon.LOOP.node();
        };
    }
}
