/** The tree of a formatter's elements. */
@NullMarked
package dev.listwright.ui.outline;

import org.jspecify.annotations.NullMarked;
