package org.saltern.runner.internal.table;

import java.util.List;
import java.util.Optional;

/**
 * A sheet, or a text split at one separator.
 *
 * @param rows those that are not blank
 * @param brokenLine where a stray quote ended the reading; 0 if none did
 */
record Grid(Optional<String> sheet, Optional<Character> separator, List<Row> rows, int brokenLine) {}
