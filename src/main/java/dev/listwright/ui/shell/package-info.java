/** The main window: it lays out the panes, and has the menus and the handling of files. */
@NullMarked
package dev.listwright.ui.shell;

import org.jspecify.annotations.NullMarked;
