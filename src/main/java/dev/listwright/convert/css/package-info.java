/** The CSS cascade: from style sheets to the computed style of each element of a mockup. */
@NullMarked
package dev.listwright.convert.css;

import org.jspecify.annotations.NullMarked;
