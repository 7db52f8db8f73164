/** The inspector, which edits the selected element, or with none selected, the formatter's own settings. */
@NullMarked
package dev.listwright.ui.inspector;

import org.jspecify.annotations.NullMarked;
