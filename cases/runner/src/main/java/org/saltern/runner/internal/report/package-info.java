/** The report of one run, and its tables as CSV and XLSX. */
package org.saltern.runner.internal.report;
