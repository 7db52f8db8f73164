/** The formatter model, read from JSON text, and the catalogue of the language. */
@NullMarked
package dev.listwright.formatter;

import org.jspecify.annotations.NullMarked;
