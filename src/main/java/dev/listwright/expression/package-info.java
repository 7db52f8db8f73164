/** Both expression syntaxes, read into one tree and evaluated with JavaScript's rules for numbers, text and dates. */
@NullMarked
package dev.listwright.expression;

import org.jspecify.annotations.NullMarked;
