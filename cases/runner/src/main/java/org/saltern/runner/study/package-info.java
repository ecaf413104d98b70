/** Sweeps, samples and trade-offs: many runs of one case, saved point by point and resumable. */
@NullMarked
package org.saltern.runner.study;

import org.jspecify.annotations.NullMarked;
