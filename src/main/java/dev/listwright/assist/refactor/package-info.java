/** Changes to formatters that keep their meaning. */
@NullMarked
package dev.listwright.assist.refactor;

import org.jspecify.annotations.NullMarked;
