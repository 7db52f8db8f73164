/** Text and places in it: ranges, problems and edits. */
@NullMarked
package dev.listwright.text;

import org.jspecify.annotations.NullMarked;
