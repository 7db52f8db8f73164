/** Chains of {@code if} as rules that people can read and edit, in both directions. */
@NullMarked
package dev.listwright.assist.rules;

import org.jspecify.annotations.NullMarked;
