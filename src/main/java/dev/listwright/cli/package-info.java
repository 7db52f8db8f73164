/** The command line, with one class for each command. */
@NullMarked
package dev.listwright.cli;

import org.jspecify.annotations.NullMarked;
