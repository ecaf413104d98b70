/** Sources and sinks from a table. */
@NullMarked
package org.saltern.runner.internal.streams;

import org.jspecify.annotations.NullMarked;
