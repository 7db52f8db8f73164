/** The window. Each pane has a package of its own; this one starts JavaFX and holds what the panes share. */
@NullMarked
package dev.listwright.ui;

import org.jspecify.annotations.NullMarked;
