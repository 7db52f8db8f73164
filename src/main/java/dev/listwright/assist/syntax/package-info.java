/** Rewrites a formatter's expressions from one syntax to the other. */
@NullMarked
package dev.listwright.assist.syntax;

import org.jspecify.annotations.NullMarked;
