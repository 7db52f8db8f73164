/** The open design: its content, its edits and their history, and its files. */
@NullMarked
package dev.listwright.design;

import org.jspecify.annotations.NullMarked;
