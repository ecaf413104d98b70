/** The one place where a user's CSV, TSV or XLSX file becomes rows, cells and numbers. */
package org.saltern.runner.internal.table;
