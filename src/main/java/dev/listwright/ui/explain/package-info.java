/** The "Why this value?" pane. */
@NullMarked
package dev.listwright.ui.explain;

import org.jspecify.annotations.NullMarked;
