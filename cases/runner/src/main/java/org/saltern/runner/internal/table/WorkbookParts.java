package org.saltern.runner.internal.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What the library does not tell of an XLSX file: its size unpacked, its merged cells, and whether it was calculated. */
final class WorkbookParts implements Closeable {
    private static final int MOST_MEGABYTES = 32;
    private static final int MOST_PARTS = 10_000;
    private static final int MOST_LISTED = 50_000;
    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=)[\"']d[\"']");

    /** Is shown an element at its start, with a path such as {@code /styleSheet/fonts/font}. It may read the text. */
    interface Visitor {
        void visit(String path, XMLStreamReader xml) throws XMLStreamException;
    }

    private final Path file;
    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newFactory();
    private List<Map<String, String>> relationships = List.of();
    private boolean hasIsoDates;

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
        XmlSizeCheck sizes = new XmlSizeCheck(file, factory);
        for (ZipEntry entry : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                sizes.check(in);
            } catch (XMLStreamException notXml) {
                // A picture, or damage that the library reports if it needs this part.
            }
        }
        hasIsoDates = sizes.sawIsoDate();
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

    /** The parts that a part links to, of the kind whose type ends so. */
    List<String> linked(String part, String type) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        return elements(folder + "_rels/" + part.substring(folder.length()) + ".rels", "Relationship").stream()
                .filter(one -> one.getOrDefault("Type", "").endsWith(type))
                .map(one -> one.getOrDefault("Target", ""))
                .map(target -> target.startsWith("/")
                        ? target.substring(1)
                        : (folder + target).replaceAll("[^/]+/\\.\\./", ""))
                .distinct()
                .toList();
    }

    /** The library fails on dates that are stored as ISO 8601 text, so it is given a copy that calls them text. */
    Optional<InputStream> withIsoDatesAsText() throws IOException {
        if (!hasIsoDates) {
            return Optional.empty();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : zip.stream().toList()) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    String xml = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                    copy.write(ISO_DATE.matcher(xml).replaceAll("$1\"str\"").getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return Optional.of(new ByteArrayInputStream(bytes.toByteArray()));
    }

    /** Empty if the element has none of that name. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The attributes of each element of a name in a part. */
    private List<Map<String, String>> elements(String part, String name) throws IOException, XMLStreamException {
        List<Map<String, String>> found = new ArrayList<>();
        walk(part, (path, xml) -> {
            if (xml.getLocalName().equals(name)) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                }
                found.add(attributes);
                if (found.size() > MOST_LISTED) {
                    throw SizeLimit.exceeded(file, 0, MOST_LISTED, "merged ranges or links");
                }
            }
        });
        return found;
    }

    /** Visits each element of a part, if there is such a part. */
    void walk(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            String path = "";
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    path = path + "/" + xml.getLocalName();
                    visitor.visit(path, xml);
                }
                if (xml.isEndElement()) {
                    path = path.substring(0, path.lastIndexOf('/'));
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
