/** The entry point of the command line. */
@NullMarked
package org.saltern.cli;

import org.jspecify.annotations.NullMarked;
