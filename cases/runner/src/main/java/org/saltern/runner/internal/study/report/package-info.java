/** The summary, charts and page of a study. */
@NullMarked
package org.saltern.runner.internal.study.report;

import org.jspecify.annotations.NullMarked;
