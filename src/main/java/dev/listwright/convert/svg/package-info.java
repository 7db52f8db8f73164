/** SVG drawings as the flat list of filled paths that a formatter can hold. */
@NullMarked
package dev.listwright.convert.svg;

import org.jspecify.annotations.NullMarked;
