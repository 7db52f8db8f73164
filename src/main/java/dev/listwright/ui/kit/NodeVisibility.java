package dev.listwright.ui.kit;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Tells when a node is on show, so that a pane behind another tab can leave its work until then. */
public final class NodeVisibility {
    private NodeVisibility() {}
    /** True while the node is in a scene, and it and all around it are visible. */
    public static ObservableValue<Boolean> of(Node node) {
        return node.sceneProperty().flatMap(scene -> withAncestors(node)).orElse(false);
    }

    private static ObservableValue<Boolean> withAncestors(Node node) {
        return node.visibleProperty()
                .flatMap(visible -> visible
                        ? node.parentProperty()
                                .flatMap(NodeVisibility::withAncestors)
                                .orElse(true)
                        : null)
                .orElse(false);
    }
}
