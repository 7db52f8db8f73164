/** Completion, hover help and matching brackets, for text that need not be finished. */
@NullMarked
package dev.listwright.assist.completion;

import org.jspecify.annotations.NullMarked;
