/** Makes a mockup's texts, pictures, bars and buttons follow a list. */
@NullMarked
package dev.listwright.convert.bind;

import org.jspecify.annotations.NullMarked;
