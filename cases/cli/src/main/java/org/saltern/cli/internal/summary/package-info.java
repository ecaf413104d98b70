/** A result on one screen. */
@NullMarked
package org.saltern.cli.internal.summary;

import org.jspecify.annotations.NullMarked;
