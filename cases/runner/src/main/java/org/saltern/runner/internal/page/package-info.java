/** What reports are built from: escaped markup, tables, charts and CSV. */
package org.saltern.runner.internal.page;
