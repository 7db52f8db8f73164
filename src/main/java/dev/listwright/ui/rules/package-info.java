/** The rule builder. */
@NullMarked
package dev.listwright.ui.rules;

import org.jspecify.annotations.NullMarked;
