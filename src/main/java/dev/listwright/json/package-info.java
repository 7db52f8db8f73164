/** JSON as people paste it: a tree in which every value knows its range, plain explanations of mistakes, and printing. */
@NullMarked
package dev.listwright.json;

import org.jspecify.annotations.NullMarked;
