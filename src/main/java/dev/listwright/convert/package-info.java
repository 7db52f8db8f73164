/** Turns an HTML, CSS or SVG mockup into a formatter that looks the same. */
@NullMarked
package dev.listwright.convert;

import org.jspecify.annotations.NullMarked;
