package org.saltern.runner.internal.analysis;

import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.internal.table.Cell;

/**
 * A cell beside a result, such as its unit, flag or sampling date.
 *
 * @param shared whether it stands for several results of one row, so that it may not be meant for this one
 */
record Detail(Column kind, String heading, Cell cell, boolean shared) {
    static Detail of(Column kind, String heading, String text) {
        return new Detail(kind, heading, Cell.of(text), false);
    }

    String text() {
        return AgencyExports.decoded(heading, cell.text());
    }

    boolean isEmpty() {
        return cell.isEmpty();
    }

    /** For a message. */
    String quoted() {
        return "'" + cell.text().replace(TextFile.UNREADABLE, '?') + "'"
                + (heading.isEmpty() ? "" : " under '" + heading + "'");
    }
}
