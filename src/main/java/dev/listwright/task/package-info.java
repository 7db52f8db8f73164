/** Long work that reports its progress and can be cancelled. */
@NullMarked
package dev.listwright.task;

import org.jspecify.annotations.NullMarked;
