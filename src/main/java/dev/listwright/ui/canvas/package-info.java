/** Design mode: selecting, dragging, resizing and typing on the preview. The page only measures; all is decided here. */
@NullMarked
package dev.listwright.ui.canvas;

import org.jspecify.annotations.NullMarked;
