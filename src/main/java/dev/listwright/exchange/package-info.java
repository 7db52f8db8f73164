/** What passes between Listwright and other programs. */
@NullMarked
package dev.listwright.exchange;

import org.jspecify.annotations.NullMarked;
