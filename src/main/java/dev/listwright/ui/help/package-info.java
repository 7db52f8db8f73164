/** Help that needs no network: the language's catalogue, and the shortcuts. */
@NullMarked
package dev.listwright.ui.help;

import org.jspecify.annotations.NullMarked;
