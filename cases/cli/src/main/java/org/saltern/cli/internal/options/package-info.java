/** The options that several commands share. */
@NullMarked
package org.saltern.cli.internal.options;

import org.jspecify.annotations.NullMarked;
