/** The dialogs that bring lists in and send formatters out. */
@NullMarked
package dev.listwright.ui.exchange;

import org.jspecify.annotations.NullMarked;
