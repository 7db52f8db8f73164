/** Reading and writing files within limits, and the resources that are bundled. */
@NullMarked
package dev.listwright.io;

import org.jspecify.annotations.NullMarked;
