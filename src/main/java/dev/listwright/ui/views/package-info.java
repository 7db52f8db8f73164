/** The tabs of a design's views, and the settings of the current one. */
@NullMarked
package dev.listwright.ui.views;

import org.jspecify.annotations.NullMarked;
