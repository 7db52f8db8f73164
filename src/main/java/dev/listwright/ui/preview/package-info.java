/** The live preview: a WebView that only shows pages and reports what the pointer does. */
@NullMarked
package dev.listwright.ui.preview;

import org.jspecify.annotations.NullMarked;
