/** The text control for JSON and formulas, with its colours, completion and keys. */
@NullMarked
package dev.listwright.ui.code;

import org.jspecify.annotations.NullMarked;
