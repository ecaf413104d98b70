package org.saltern.runner.internal.table;

import java.nio.file.Path;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Refuses XML that is small in a workbook but huge in the library, which holds whole rows and all shared texts. */
final class PartSurvey {
    private static final int MOST_ELEMENTS = 2_000_000;
    private static final int MOST_DEPTH = 100;
    private static final int MOST_SHEETS = 1000;
    /** Spreadsheet programs end at column XFD. */
    private static final int MOST_COLUMNS = 16_384;

    private final Path file;
    private int elements;

    PartSurvey(Path file) {
        this.file = file;
    }

    void survey(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        int cells = 0;
        int sheets = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                require(++elements, MOST_ELEMENTS, "XML elements");
                require(++depth, MOST_DEPTH, "levels of XML");
                switch (xml.getLocalName()) {
                    case "sheet" -> require(++sheets, MOST_SHEETS, "sheets");
                    case "row" -> cells = 0;
                    case "c" -> {
                        String place = Objects.requireNonNullElse(xml.getAttributeValue(null, "r"), "");
                        // A chain of calculation lists cells too, but in no rows.
                        cells += depth > 2 ? 1 : 0;
                        require(Math.max(cells, column(place)), MOST_COLUMNS, "columns");
                    }
                    default -> {}
                }
            }
        }
    }

    /** From 1, of a place such as {@code AB7}. It stops counting beyond the limit. */
    private static int column(String place) {
        int column = 0;
        for (int at = 0; at < place.length() && column <= MOST_COLUMNS; at++) {
            char letter = Character.toUpperCase(place.charAt(at));
            column = letter >= 'A' ? column * 26 + letter - 'A' + 1 : column;
        }
        return column;
    }

    private void require(int count, int most, String things) {
        if (count > most) {
            throw SizeLimit.exceeded(file, 0, most, things);
        }
    }
}
