/** What the outline, the palette, the inspector and the wizards share: gestures, dragging and pickers. */
@NullMarked
package dev.listwright.ui.visual;

import org.jspecify.annotations.NullMarked;
