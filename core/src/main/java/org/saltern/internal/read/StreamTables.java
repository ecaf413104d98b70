package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.StreamTableReader;
import org.saltern.input.StreamTableReader.Kind;
import org.saltern.input.Value;
import org.saltern.internal.read.document.CaseLimit;
import org.saltern.internal.read.document.Findings;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Parameters;
import org.saltern.internal.read.document.SpeciesTable;

/** Puts the rows of the tables that {@code sources} and {@code sinks} name in their place, as if they were written there. */
final class StreamTables {
    private static final String TABLE = "table";

    private final Case input;
    private final List<StreamTableReader> readers;
    private final Findings findings;
    private final Parameters parameters;
    private final List<StreamTable> tables = new ArrayList<>();
    /** By path. They wait until the rows are there. */
    private final List<Value.Entry> changes = new ArrayList<>();

    private StreamTables(Case input, List<StreamTableReader> readers, Findings findings) {
        this.input = input;
        this.readers = readers;
        this.findings = findings;
        parameters = new Parameters(input, findings);
    }

    /**
     * The case with no table left in it.
     *
     * @throws InvalidInputException if a table cannot be read, since every mention of its rows would be reported too
     */
    static Case expanded(Case input, List<StreamTableReader> readers, Findings findings) {
        return new StreamTables(input, readers, findings).expand();
    }

    private Case expand() {
        int faults = findings.faultCount();
        Case expanded = new Case(withRows(withRows(input.document(), Kind.SOURCE), Kind.SINK));
        if (findings.faultCount() > faults) {
            findings.throwIfFaulty();
        }
        tables.forEach(this::warnOfUnreadRows);
        for (Value.Entry change : changes) {
            Case before = expanded;
            expanded = findings.attempt(() -> before.with(change.key(), change.value()))
                    .orElse(before);
        }
        return expanded;
    }

    private Value.Table withRows(Value.Table document, Kind kind) {
        String name = section(kind);
        Optional<Value> written = document.get(name)
                .map(value -> Parameters.referenceIn(value)
                        .flatMap(input.parameters()::get)
                        .orElse(value));
        if (!(written.orElse(null) instanceof Value.Table section)
                || section.get(TABLE).isEmpty()) {
            return document;
        }
        List<Value.Entry> streams = new ArrayList<>();
        Map<String, Origin> places = new HashMap<>();
        for (Node entry : new Node(section, List.of(name), section.origin(), findings).entries()) {
            if (entry.key().equals(TABLE)) {
                rows(entry, kind).forEach(row -> add(row, name, streams, places));
            } else if (StreamTable.KEYS.contains(entry.key())
                    && entry.get("water").isEmpty()
                    && (kind == Kind.SOURCE || !entry.isTable())) {
                entry.faultAtKey("this belongs to the table; write table: {file: ..., " + entry.key() + ": ...}");
            } else if (isChange(entry)) {
                changes.add(new Value.Entry(entry.path(), entry.keyOrigin(), entry.value()));
            } else {
                add(entry.asEntry(), name, streams, places);
            }
        }
        return document.with(name, new Value.Table(streams, section.origin()));
    }

    /** A whole stream that a program or the command line gives takes the place of a row; one in the file does not. */
    private static boolean isChange(Node entry) {
        return entry.key().contains(".")
                || entry.isWord("none")
                || entry.keyOrigin().line() == 0;
    }

    private void add(Value.Entry stream, String section, List<Value.Entry> streams, Map<String, Origin> places) {
        Origin first = places.putIfAbsent(stream.key(), stream.origin());
        if (first == null) {
            streams.add(stream);
            return;
        }
        String fault = "'" + stream.key() + "' is also given at " + first + "; keep one of them";
        if (!first.source().equals(stream.origin().source())) {
            fault += ", or change the row with a path such as '" + stream.key() + ".flow: ...'";
        }
        findings.fault(stream.origin(), section, fault);
    }

    private List<Value.Entry> rows(Node written, Kind kind) {
        List<Node> listed = parameters
                .resolve(written.value(), written.path())
                .map(written::holding)
                .map(node -> node.value() instanceof Value.Items ? node.items() : List.of(node))
                .orElse(List.of());
        // Faults in the list of species are reported when the case itself is read.
        Findings muted = new Findings();
        Value declared = input.document()
                .get("species")
                .flatMap(value -> new Parameters(input, muted).resolve(value, "species"))
                .orElse(Value.table());
        List<String> species = List.copyOf(new SpeciesTable(Node.root(declared, muted)).names());
        List<Value.Entry> rows = new ArrayList<>();
        for (Node one : listed) {
            StreamTable.read(one, kind, species, readers).ifPresent(table -> {
                tables.add(table);
                rows.addAll(table.streams());
                CaseLimit.STREAMS.check(rows.size(), one.value().origin(), section(kind));
            });
        }
        return rows;
    }

    private void warnOfUnreadRows(StreamTable table) {
        Kind other = table.kind() == Kind.SOURCE ? Kind.SINK : Kind.SOURCE;
        if (table.ofOtherKind() > 0
                && tables.stream()
                        .noneMatch(one -> one.kind() == other && one.file().equals(table.file()))) {
            findings.warn(table.file().getFileName() + " also has " + section(other) + ", which are not used; to use"
                    + " them, name it as a table under '" + section(other) + "' too");
        }
    }

    private static String section(Kind kind) {
        return kind == Kind.SOURCE ? "sources" : "sinks";
    }
}
