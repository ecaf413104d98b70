/** The folder of a study, from which it can resume. */
@NullMarked
package org.saltern.runner.internal.study.store;

import org.jspecify.annotations.NullMarked;
