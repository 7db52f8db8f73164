/** Reads whole lists, with their views and formatters, from templates, site scripts and REST replies. */
@NullMarked
package dev.listwright.exchange.definition;

import org.jspecify.annotations.NullMarked;
