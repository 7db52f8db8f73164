/** The From HTML window: a mockup's source, its picture, and the formatter made from it. */
@NullMarked
package dev.listwright.ui.convert;

import org.jspecify.annotations.NullMarked;
