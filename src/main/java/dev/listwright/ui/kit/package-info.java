/** The small pieces that every pane is built from, so that they all look and behave alike. */
@NullMarked
package dev.listwright.ui.kit;

import org.jspecify.annotations.NullMarked;
