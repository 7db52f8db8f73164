/** The JSON editor, and the tabs of a design's formatters. */
@NullMarked
package dev.listwright.ui.editor;

import org.jspecify.annotations.NullMarked;
