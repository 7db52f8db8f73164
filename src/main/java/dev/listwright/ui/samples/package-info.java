/** The gallery of samples and lessons, and applying a sample to the open list. */
@NullMarked
package dev.listwright.ui.samples;

import org.jspecify.annotations.NullMarked;
