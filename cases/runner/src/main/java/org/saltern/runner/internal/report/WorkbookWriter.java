package org.saltern.runner.internal.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as an XLSX file. Text goes in cells of text, so none of it is ever a formula. */
public final class WorkbookWriter {
    /** Excel calls a file with a longer cell damaged. */
    private static final int LONGEST_CELL = 32_767;

    private static final int NUMBER_WIDTH = 12;
    private static final int WIDEST_COLUMN = 70;

    private WorkbookWriter() {}

    public static byte[] write(List<DataTable> tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Saltern", null)) {
            tables.forEach(table -> fill(workbook.newWorksheet(table.name()), table));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, DataTable table) {
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            sheet.value(0, column, heading);
            sheet.style(0, column).bold().fillColor("DDE8EF").set();
            int width = heading.length();
            for (int row = 0; row < table.rows().size(); row++) {
                Object cell = table.rows().get(row).get(column);
                if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                    sheet.value(row + 1, column, number);
                    width = Math.max(width, NUMBER_WIDTH);
                } else if (cell instanceof String text && !text.isEmpty()) {
                    sheet.value(row + 1, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
                    width = Math.max(width, text.length());
                }
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, width + 2));
        }
        sheet.freezePane(0, 1);
    }
}
