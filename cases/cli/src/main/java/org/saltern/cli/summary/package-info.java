/** A result on one screen. */
@NullMarked
package org.saltern.cli.summary;

import org.jspecify.annotations.NullMarked;
