/** The pane of ready pieces, and the wizards. */
@NullMarked
package dev.listwright.ui.pieces;

import org.jspecify.annotations.NullMarked;
