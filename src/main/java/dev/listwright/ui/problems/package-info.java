/** The list of what lint has found in the design. */
@NullMarked
package dev.listwright.ui.problems;

import org.jspecify.annotations.NullMarked;
