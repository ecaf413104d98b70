package org.saltern.runner.internal.table;

import static org.saltern.runner.internal.table.WorkbookParts.attribute;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Refuses XML that is small in a workbook but huge in the library, which holds whole rows and all shared texts, and
 * writes a shared formula out for each of its cells.
 */
final class XmlSizeCheck {
    private static final int MOST_ELEMENTS = 2_000_000;
    private static final int MOST_DEPTH = 100;
    private static final int MOST_SHEETS = 1000;
    /** Spreadsheet programs end at column XFD. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int MOST_BYTES_IN_A_PIECE = 1_000_000;
    private static final int LONGEST_NUMBER = 500;
    private static final int MOST_IN_FORMULAS = 20_000_000;

    private final Path file;
    private final XMLInputFactory factory;
    private int elements;
    private int sheets;
    private int cellsInRow;
    private boolean numeric;
    private boolean isoDate;
    private int bytesInPiece;
    private int longestFormula;
    private int inFormulas;

    XmlSizeCheck(Path file, XMLInputFactory factory) {
        this.file = file;
        this.factory = factory;
    }

    boolean sawIsoDate() {
        return isoDate;
    }

    /** A piece is a cell, a shared text, or else what lies between two tags. */
    void check(InputStream part) throws XMLStreamException {
        bytesInPiece = 0;
        XMLStreamReader xml = factory.createXMLStreamReader(counted(part));
        int depth = 0;
        int pieceDepth = Integer.MAX_VALUE;
        String open = "";
        int length = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open = xml.getLocalName();
                length = 0;
                require(++depth, MOST_DEPTH, "levels of XML");
                if (depth <= pieceDepth) {
                    bytesInPiece = 0;
                    pieceDepth = open.equals("c") || open.equals("si") ? depth : Integer.MAX_VALUE;
                }
                count(xml, depth);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                countText(open, length);
                open = "";
                pieceDepth = depth-- == pieceDepth ? Integer.MAX_VALUE : pieceDepth;
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                length += xml.getTextLength();
            }
        }
    }

    private void count(XMLStreamReader xml, int depth) {
        require(++elements, MOST_ELEMENTS, "XML elements");
        switch (xml.getLocalName()) {
            case "sheet" -> require(++sheets, MOST_SHEETS, "sheets");
            case "numFmt" -> require(attribute(xml, "formatCode").length(), LONGEST_NUMBER, "characters in a format");
            case "row" -> cellsInRow = 0;
            case "c" -> {
                numeric = attribute(xml, "t").isEmpty() || attribute(xml, "t").equals("n");
                isoDate |= attribute(xml, "t").equals("d");
                // A chain of calculation lists cells too, but in no rows.
                cellsInRow = depth > 2 ? cellsInRow + 1 : 0;
                require(Math.max(cellsInRow, column(attribute(xml, "r"))), MOST_COLUMNS, "columns");
            }
            default -> {}
        }
    }

    private void countText(String element, int length) {
        if (element.equals("v") && numeric) {
            require(length, LONGEST_NUMBER, "characters in a number");
        } else if (element.equals("f")) {
            longestFormula = Math.max(longestFormula, length);
            inFormulas += length == 0 ? longestFormula : length;
            require(inFormulas, MOST_IN_FORMULAS, "characters in formulas");
        }
    }

    /** The parser would hold a whole text or attribute before it told of its length. */
    private InputStream counted(InputStream part) {
        return new FilterInputStream(part) {
            @Override
            public int read(byte[] into, int from, int most) throws IOException {
                int read = super.read(into, from, most);
                bytesInPiece += read;
                require(bytesInPiece, MOST_BYTES_IN_A_PIECE, "bytes in one cell or tag");
                return read;
            }
        };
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
