/** A mockup as a tree of styled boxes, brought down step by step to what SharePoint can draw. */
@NullMarked
package dev.listwright.convert.box;

import org.jspecify.annotations.NullMarked;
