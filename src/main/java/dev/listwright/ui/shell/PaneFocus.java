package dev.listwright.ui.shell;

import com.sun.javafx.scene.NodeHelper;
import dev.listwright.ui.kit.NodeVisibility;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.TabPane;

/** Moves the focus from pane to pane, which Tab cannot do, since the editor and the grid keep that key. */
final class PaneFocus {

    /** What a pane is for, as opposed to the buttons above it. */
    private static final List<String> MAIN_CONTROLS =
            List.of("code-area", "web-view", "tree-view", "table-view", "list-view");

    private PaneFocus() {}

    /** @param step 1 for the next of the panes that can be seen, and -1 for the one before */
    static void move(List<Node> panes, int step) {
        List<Node> stops = panes.stream()
                .filter(pane -> controlsIn(pane).findAny().isPresent()
                        && NodeVisibility.of(pane).getValue())
                .toList();
        // The last, since a tab pane comes before the panes in it.
        int at = IntStream.range(0, stops.size())
                .filter(index -> isIn(stops.get(index)))
                .max()
                .orElse(step > 0 ? -1 : 0);
        if (!stops.isEmpty()) {
            Node next = stops.get(Math.floorMod(at + step, stops.size()));
            if (!next.getScene().getWindow().isFocused()) {
                next.getScene().getWindow().requestFocus();
            }
            enter(next);
        }
    }

    /** JavaFX's own {@code focusWithin} keeps a count, which goes wrong as nodes come and go. */
    static boolean isIn(Node pane) {
        Scene scene = pane.getScene();
        return scene != null
                && scene.getWindow().isFocused()
                && Stream.iterate(scene.getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(pane::equals);
    }

    static void enter(Node pane) {
        controlsIn(pane)
                .filter(control ->
                        !(pane instanceof TabPane) && !Collections.disjoint(control.getStyleClass(), MAIN_CONTROLS))
                .findFirst()
                .or(() -> controlsIn(pane).findFirst())
                // Unlike requestFocus, this draws the ring that shows where the focus has gone.
                .ifPresent(NodeHelper::requestFocusVisible);
    }

    private static Stream<Node> controlsIn(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(node).filter(Node::isFocusTraversable),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(PaneFocus::controlsIn)
                        : Stream.empty());
    }
}
