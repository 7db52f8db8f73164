package dev.listwright.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.skin.VirtualFlow;
import org.fxmisc.richtext.CodeArea;

/**
 * Makes up for a fault of JavaFX. When a node asks for layout during a layout pass that has already been past it, the
 * request stops at the ancestor that is being laid out, and is never served. Later requests from tabs and lists under that
 * node then stop there too, so their labels keep old texts and new content stays blank.
 */
public final class SkippedLayouts {
    private SkippedLayouts() {}

    public static void serveIn(Scene scene) {
        scene.addPostLayoutPulseListener(() -> find(scene.getRoot()).forEach(Parent::layout));
    }

    /** The outermost nodes that need layout and that the next pass would not reach. */
    private static List<Parent> find(Parent root) {
        List<Parent> skipped = new ArrayList<>();
        if (!root.isNeedsLayout()) {
            collect(root, skipped);
        }
        return skipped;
    }

    /** This runs for every frame, so hidden panes wait until they are shown, and no iterator is made. */
    private static void collect(Parent parent, List<Parent> skipped) {
        // A virtual flow lays out its own cells.
        if (!parent.isVisible() || parent instanceof VirtualFlow<?> || parent instanceof CodeArea) {
            return;
        }
        List<Node> children = parent.getChildrenUnmodifiable();
        int count = children.size();
        for (int index = 0; index < count; index++) {
            if (children.get(index) instanceof Parent inner) {
                if (inner.isNeedsLayout() && inner.isManaged()) {
                    skipped.add(inner);
                } else {
                    collect(inner, skipped);
                }
            }
        }
    }
}
