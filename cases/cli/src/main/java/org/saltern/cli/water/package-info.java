/** The command that reports on one water. */
@NullMarked
package org.saltern.cli.water;

import org.jspecify.annotations.NullMarked;
