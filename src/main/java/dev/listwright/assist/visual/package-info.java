/** Designing without typing: each gesture as a small edit of the text, and ready-made pieces and whole formatters. */
@NullMarked
package dev.listwright.assist.visual;

import org.jspecify.annotations.NullMarked;
