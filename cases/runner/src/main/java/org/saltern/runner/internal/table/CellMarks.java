package org.saltern.runner.internal.table;

import static org.saltern.runner.internal.table.WorkbookParts.attribute;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** What a workbook says of a cell beside its value and number format: that it is struck through, or has a comment. */
final class CellMarks {
    private final WorkbookParts parts;
    private final BitSet struckStyles = new BitSet();

    CellMarks(WorkbookParts parts) throws IOException, XMLStreamException {
        this.parts = parts;
        BitSet struckFonts = new BitSet();
        int[] counts = {-1, -1};
        parts.walk("xl/styles.xml", (path, xml) -> {
            if (path.endsWith("/fonts/font")) {
                counts[0]++;
            } else if (path.endsWith("/fonts/font/strike")) {
                struckFonts.set(counts[0], !attribute(xml, "val").matches("0|false"));
            } else if (path.endsWith("/cellXfs/xf")) {
                struckStyles.set(++counts[1], isIn(struckFonts, attribute(xml, "fontId")));
            }
        });
    }

    /** The places of a sheet's cells that are struck through, such as {@code B4}. */
    Set<String> struck(String sheetPart) throws IOException, XMLStreamException {
        Set<String> places = new HashSet<>();
        if (!struckStyles.isEmpty()) {
            parts.walk(sheetPart, (path, xml) -> {
                if (path.endsWith("/row/c") && isIn(struckStyles, attribute(xml, "s"))) {
                    places.add(attribute(xml, "r"));
                }
            });
        }
        return places;
    }

    /** By the place of its cell, the text of each comment. */
    Map<String, String> comments(String sheetPart) throws IOException, XMLStreamException {
        Map<String, String> comments = new LinkedHashMap<>();
        String[] place = {""};
        for (String part : parts.linked(sheetPart, "/comments")) {
            parts.walk(part, (path, xml) -> {
                if (path.endsWith("/comment")) {
                    place[0] = attribute(xml, "ref");
                } else if (path.endsWith("/t")) {
                    comments.merge(
                            place[0],
                            Cell.of(xml.getElementText()).text(),
                            (start, more) -> Cell.of(start + " " + more).text());
                }
            });
        }
        return comments;
    }

    private static boolean isIn(BitSet set, String index) {
        return index.matches("\\d{1,7}") && set.get(Integer.parseInt(index));
    }
}
