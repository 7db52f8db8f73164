/** The mock list as a spreadsheet, with its columns, its view settings and its context. */
@NullMarked
package dev.listwright.ui.data;

import org.jspecify.annotations.NullMarked;
