/** Numbers, tables and paragraphs for a terminal, the same in every locale. */
@NullMarked
package org.saltern.cli.internal.text;

import org.jspecify.annotations.NullMarked;
