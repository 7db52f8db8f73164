/** A mockup as it is given, and the notes that point back into it. */
@NullMarked
package dev.listwright.convert.source;

import org.jspecify.annotations.NullMarked;
