package dev.listwright.ui.shell;

import static java.util.stream.Collectors.toMap;

import dev.listwright.expression.JsNumbers;
import dev.listwright.ui.model.UserSettings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Makes split panes whose dividers stay where the user left them, in each layout. */
final class Dividers {

    private final UserSettings settings;
    private final Set<String> inUse = new HashSet<>();
    private final List<SplitPane> made = new ArrayList<>();

    Dividers(UserSettings settings) {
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
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node target && isDividerOf(split, target)) {
                settings.store(Map.of(key, String.valueOf(split.getDividerPositions()[0])));
            }
        });
        return split;
    }

    private static boolean isDividerOf(SplitPane split, Node target) {
        return Stream.iterate(target, Objects::nonNull, Node::getParent)
                .anyMatch(node ->
                        split.equals(node.getParent()) && node.getStyleClass().contains("split-pane-divider"));
    }

    private Optional<Double> positionOf(String key) {
        return settings.file()
                .get(key)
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
        settings.store(inUse.stream().collect(toMap(key -> key, key -> "")));
    }
}
