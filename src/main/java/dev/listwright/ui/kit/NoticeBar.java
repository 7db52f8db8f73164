package dev.listwright.ui.kit;

import dev.listwright.text.Severity;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A stack of one-line notices, each with its own buttons. A notice replaces the one with the same key. */
public final class NoticeBar extends VBox {
    private final Map<String, Node> shown = new HashMap<>();

    public NoticeBar() {
        setMinHeight(USE_PREF_SIZE);
    }

    /** Shows a notice, which the user can close. */
    public void show(String key, Severity severity, String text, UserAction... actions) {
        hide(key);
        Label label = Controls.paragraph(text);
        label.setMaxWidth(Double.MAX_VALUE);
        FlowPane buttons = new FlowPane();
        Stream.of(actions)
                .map(action -> Controls.styled(action.button(), "notice-action"))
                .forEach(buttons.getChildren()::add);
        VBox body = actions.length == 0 ? new VBox(label) : new VBox(label, buttons);
        HBox.setHgrow(body, Priority.ALWAYS);
        HBox notice = Controls.styled(
                new HBox(
                        AppIcon.of(severity).node(),
                        body,
                        UserAction.of("Dismiss", () -> hide(key))
                                .with(AppIcon.CLOSE)
                                .iconButton()),
                "notice",
                "notice-" + severity.label());
        shown.put(key, notice);
        getChildren().add(notice);
    }

    public void hide(String key) {
        getChildren().remove(shown.remove(key));
    }
}
