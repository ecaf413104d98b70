/** Plans the points of a study, and solves them. */
@NullMarked
package org.saltern.runner.internal.study.run;

import org.jspecify.annotations.NullMarked;
