package dev.listwright.ui.shell;

import dev.listwright.design.SettingsFile;
import dev.listwright.expression.JsNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Makes split panes whose dividers stay where the user left them, in each layout. */
final class Dividers {

    private final SettingsFile settings;

    /** By their keys in the settings. An empty text stands for the usual place. */
    private final Map<String, String> moved = new HashMap<>();

    private final Set<String> inUse = new HashSet<>();
    private final List<SplitPane> made = new ArrayList<>();

    Dividers(SettingsFile settings) {
        this.settings = settings;
    }

    /**
     * Two panes with a divider, or the one that is there.
     *
     * @param usual gives the divider's position, from 0 to 1, for the length that there is to share
     */
    @Nullable
    Node split(
            String key,
            Orientation orientation,
            DoubleUnaryOperator usual,
            @Nullable Node first,
            @Nullable Node second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        SplitPane split = new SplitPane(first, second);
        split.setOrientation(orientation);
        inUse.add(key);
        made.add(split);
        // Left to itself, a divider stays wherever a moment in a small window has pushed it.
        split.layoutBoundsProperty()
                .subscribe(bounds -> split.setDividerPositions(positionOf(key)
                        .orElseGet(() -> usual.applyAsDouble(Math.max(
                                1, orientation == Orientation.HORIZONTAL ? bounds.getWidth() : bounds.getHeight())))));
        split.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (split.getChildrenUnmodifiable().stream()
                    .anyMatch(
                            child -> child.isPressed() && child.getStyleClass().contains("split-pane-divider"))) {
                // By then the divider has followed this event.
                Platform.runLater(() -> moved.put(key, String.valueOf(split.getDividerPositions()[0])));
            }
        });
        return split;
    }

    private Optional<Double> positionOf(String key) {
        return Optional.ofNullable(moved.get(key))
                .or(() -> settings.get(key))
                .filter(text -> !text.isEmpty())
                .map(JsNumbers::parse)
                .filter(Double::isFinite)
                .map(position -> Math.max(0.05, Math.min(0.95, position)));
    }

    /** Frees the panes, so that they can be arranged anew. */
    void release() {
        made.forEach(split -> split.getItems().clear());
        made.clear();
        inUse.clear();
    }

    /** Those that are in use go to their usual places when they are next made. */
    void forget() {
        inUse.forEach(key -> moved.put(key, ""));
    }

    Map<String, String> asSettings() {
        return moved;
    }
}
