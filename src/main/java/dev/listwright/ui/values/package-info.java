/** Controls that show and pick values: of cells, and of elements' properties. */
@NullMarked
package dev.listwright.ui.values;

import org.jspecify.annotations.NullMarked;
