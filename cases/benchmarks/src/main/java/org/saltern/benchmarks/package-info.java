/** Measurements of speed and reliability. None of them is a test. */
@NullMarked
package org.saltern.benchmarks;

import org.jspecify.annotations.NullMarked;
