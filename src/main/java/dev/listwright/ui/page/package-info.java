/** The control that shows live pages. */
@NullMarked
package dev.listwright.ui.page;

import org.jspecify.annotations.NullMarked;
