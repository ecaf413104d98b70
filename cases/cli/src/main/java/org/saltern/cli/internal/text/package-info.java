/** Numbers, tables and paragraphs for a terminal, the same in every locale. */
package org.saltern.cli.internal.text;
