/** Lessons: stepping through one, and recording one. */
@NullMarked
package dev.listwright.ui.lesson;

import org.jspecify.annotations.NullMarked;
