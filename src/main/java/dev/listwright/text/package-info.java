/** Text and places in it: ranges, problems, edits, and files as people save them. */
@NullMarked
package dev.listwright.text;

import org.jspecify.annotations.NullMarked;
