/** Why an expression has its value: the scope that it is read in, and the value of every part. */
@NullMarked
package dev.listwright.assist.explain;

import org.jspecify.annotations.NullMarked;
