/** The command that reports on one water. */
@NullMarked
package org.saltern.cli.internal.water;

import org.jspecify.annotations.NullMarked;
