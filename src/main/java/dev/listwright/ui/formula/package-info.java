/** The dialog that edits one formula. */
@NullMarked
package dev.listwright.ui.formula;

import org.jspecify.annotations.NullMarked;
