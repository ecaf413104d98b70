/** The report of one run, and its tables as CSV and XLSX. */
@NullMarked
package org.saltern.runner.internal.report;

import org.jspecify.annotations.NullMarked;
