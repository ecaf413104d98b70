/** Reads water analyses as laboratories and spreadsheets lay them out. */
@NullMarked
package org.saltern.runner.internal.analysis;

import org.jspecify.annotations.NullMarked;
