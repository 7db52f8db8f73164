/** Formatters applied to rows: first as trees of drawn elements, then as text or as the HTML page of a list. */
@NullMarked
package dev.listwright.render;

import org.jspecify.annotations.NullMarked;
