/** The mock list: columns, typed values, view settings, and the context of whoever is looking. */
@NullMarked
package dev.listwright.list;

import org.jspecify.annotations.NullMarked;
