package org.saltern.runner.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A sheet, or a text split at one separator.
 *
 * @param separator empty for a sheet
 * @param rows those that are not blank
 * @param brokenLine where a stray quote ended the reading; 0 if none did
 * @param joinedLines where a quote opens that seems to take in the next rows
 * @param comments a workbook's, by the place of their cell, such as {@code B4}
 */
record Grid(
        Optional<String> sheet,
        Optional<Character> separator,
        List<Row> rows,
        int brokenLine,
        List<Integer> joinedLines,
        Map<String, String> comments) {}
