/** Works out a believable list from a formatter alone, and makes up rows for existing lists. */
@NullMarked
package dev.listwright.assist.inference;

import org.jspecify.annotations.NullMarked;
