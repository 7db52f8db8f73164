/** What is wrong with a formatter, what SharePoint will do about it, and how to fix it. */
@NullMarked
package dev.listwright.lint;

import org.jspecify.annotations.NullMarked;
