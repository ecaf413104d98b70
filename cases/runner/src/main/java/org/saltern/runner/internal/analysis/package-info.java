/** Reads water analyses as laboratories and spreadsheets lay them out. */
package org.saltern.runner.internal.analysis;
