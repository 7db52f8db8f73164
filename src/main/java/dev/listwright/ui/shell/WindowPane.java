package dev.listwright.ui.shell;

/** The panes of the window that can be hidden. The drawer is hidden by folding it to its tabs. */
enum WindowPane {
    OUTLINE("Outline"),
    PIECES("Pieces"),
    PROPERTIES("Properties"),
    EDITOR("JSON editor"),
    PREVIEW("Preview"),
    DRAWER("Drawer");

    private final String label;

    WindowPane(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
