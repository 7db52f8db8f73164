package dev.listwright.ui.code;

import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LazyPane;
import dev.listwright.ui.kit.UserAction;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** Says which part of a very long text the editor shows, and turns to the parts on either side. */
final class PartBar {
    private PartBar() {}

    static Node whenNeeded(EditorText text, Consumer<Boolean> turn) {
        ObservableValue<TextPart> part = text.partProperty();
        return LazyPane.shownWhile(part.map(any -> text.isInParts()), () -> {
            Label place = Controls.paragraph("");
            place.textProperty()
                    .bind(part.map(shown -> String.format(
                            Locale.ROOT,
                            "This long text is shown in parts. Characters %,d to %,d of %,d.",
                            shown.range().start() + 1,
                            shown.range().end(),
                            text.whole().length())));
            return Controls.styled(
                    Controls.row(
                            place,
                            Controls.spacer(),
                            UserAction.of("Previous part", () -> turn.accept(false))
                                    .with(AppIcon.UP)
                                    .unless(part.map(shown -> shown.range().start() == 0))
                                    .iconButton(),
                            UserAction.of("Next part", () -> turn.accept(true))
                                    .with(AppIcon.DOWN)
                                    .unless(part.map(shown ->
                                            shown.range().end() == text.whole().length()))
                                    .iconButton()),
                    "notice");
        });
    }
}
