/** What reports are built from: escaped markup, tables, charts and CSV. */
@NullMarked
package org.saltern.runner.internal.page;

import org.jspecify.annotations.NullMarked;
