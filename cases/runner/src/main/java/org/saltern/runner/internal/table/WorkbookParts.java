package org.saltern.runner.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What the library does not tell of an XLSX file: its size unpacked, its merged cells, and whether it was calculated. */
final class WorkbookParts implements Closeable {
    private static final int MOST_MEGABYTES = 32;
    private static final int MOST_PARTS = 10_000;
    private static final int MOST_LISTED = 50_000;

    private final Path file;
    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newFactory();
    private List<Map<String, String>> relationships = List.of();

    WorkbookParts(Path file) throws IOException {
        this.file = file;
        zip = new ZipFile(file.toFile());
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    void refuseIfHuge() throws IOException {
        if (zip.size() > MOST_PARTS) {
            throw SizeLimit.exceeded(file, 0, MOST_PARTS, "parts");
        }
        refuseIfHugeUnpacked();
        PartSurvey survey = new PartSurvey(file, factory);
        for (ZipEntry entry : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                survey.survey(in);
            } catch (XMLStreamException notXml) {
                // A picture, or damage that the library reports if it needs this part.
            }
        }
    }

    /** Unpacks and counts, since the sizes that an archive states can be wrong. */
    private void refuseIfHugeUnpacked() throws IOException {
        long left = (long) MOST_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = in.read(buffer)) {
                    left -= read;
                    if (left < 0) {
                        throw TableFile.refusal(
                                file,
                                0,
                                "unpacked, the workbook is larger than the limit of " + MOST_MEGABYTES
                                        + " MB; copy the table to a new workbook");
                    }
                }
            }
        }
    }

    /** Programs that write formulas without calculating them ask for that on opening, and store nothing or a zero. */
    boolean awaitsCalculation() throws IOException, XMLStreamException {
        return elements("xl/workbook.xml", "calcPr").stream()
                .anyMatch(one -> one.getOrDefault("fullCalcOnLoad", "").matches("1|true"));
    }

    /** The part that holds a sheet's cells. A chart may be a sheet of its own, and has none. */
    Optional<String> cellsOf(String sheetId) throws IOException, XMLStreamException {
        return Optional.of(partOf(sheetId).orElse(sheetId)).filter(part -> !part.contains("chartsheets/"));
    }

    /** Each as {@code B2:B5}. */
    List<String> mergedRanges(String sheetId) throws IOException, XMLStreamException {
        return elements(partOf(sheetId).orElse(""), "mergeCell").stream()
                .flatMap(one -> Optional.ofNullable(one.get("ref")).stream())
                .toList();
    }

    private Optional<String> partOf(String sheetId) throws IOException, XMLStreamException {
        if (relationships.isEmpty()) {
            relationships = elements("xl/_rels/workbook.xml.rels", "Relationship");
        }
        return relationships.stream()
                .filter(one -> sheetId.equals(one.get("Id")))
                .map(one -> one.getOrDefault("Target", ""))
                .map(target -> target.startsWith("/") ? target.substring(1) : "xl/" + target)
                .findFirst();
    }

    /** The attributes of each element of a name in a part. */
    private List<Map<String, String>> elements(String part, String name) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        List<Map<String, String>> found = new ArrayList<>();
        if (entry == null) {
            return found;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(name)) {
                    Map<String, String> attributes = new HashMap<>();
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                    }
                    found.add(attributes);
                    if (found.size() > MOST_LISTED) {
                        throw SizeLimit.exceeded(file, 0, MOST_LISTED, "merged ranges or links");
                    }
                }
            }
        }
        return found;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
