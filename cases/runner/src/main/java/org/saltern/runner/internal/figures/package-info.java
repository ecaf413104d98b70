/** The figures and words that every output shares. */
@NullMarked
package org.saltern.runner.internal.figures;

import org.jspecify.annotations.NullMarked;
