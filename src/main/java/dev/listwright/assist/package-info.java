/** What helps an author beyond drawing and checking: branch coverage, list inference and editing aids. */
@NullMarked
package dev.listwright.assist;

import org.jspecify.annotations.NullMarked;
