package org.saltern.internal.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.saltern.input.StreamTableReader;
import org.saltern.input.StreamTableReader.Kind;
import org.saltern.input.Value;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.water.AnalysisFile;

/** One table of sources or sinks, read as the keys under {@code table} say. */
public record StreamTable(Path file, Kind kind, List<Value.Entry> streams, int ofOtherKind) {
    public static final List<String> KEYS = List.of("file", "sheet", "columns", "defaults", "empty", "decimal");

    private static final List<String> BY_SPECIES = List.of("water", "max", "min", "equals");

    static Optional<StreamTable> read(Node written, Kind kind, List<String> species, List<StreamTableReader> readers) {
        int faults = written.findings().faultCount();
        Node node = written.isTable() ? written.allowing(KEYS) : written.holding(Value.table("file", written.value()));
        Optional<String> sheet = node.get("sheet").flatMap(Node::text);
        Optional<Character> mark = node.get("decimal").flatMap(Node::decimalMark);
        node.section("columns").entries().forEach(Node::text);
        List<String> empty = node.get("empty").map(Node::texts).orElse(List.of());
        Value.Table defaults = table(node.section("defaults"));
        Value.Table columns = table(node.section("columns"));
        Optional<Path> file =
                node.require("file", "file: streams.csv").flatMap(name -> existingFile(written.holding(name.value())));
        if (file.isEmpty() || written.findings().faultCount() > faults) {
            return Optional.empty();
        }
        StreamTableReader.Request request =
                new StreamTableReader.Request(file.get(), kind, sheet, mark, columns, empty, species);
        return rows(written, request, readers).map(rows -> {
            rows.warnings().forEach(written.findings()::warn);
            List<Value.Entry> streams = rows.streams().entries().stream()
                    .map(row -> new Value.Entry(row.key(), row.origin(), filled(row.value(), defaults)))
                    .toList();
            return new StreamTable(file.get().toAbsolutePath().normalize(), kind, streams, rows.ofOtherKind());
        });
    }

    private static Value.Table table(Node node) {
        List<Value.Entry> entries = node.entries().stream().map(Node::asEntry).toList();
        return new Value.Table(entries, node.value().origin());
    }

    private static Optional<Path> existingFile(Node node) {
        return node.text().flatMap(name -> {
            try {
                Path file = node.value().origin().folder().resolve(name);
                return Files.isRegularFile(file)
                        ? Optional.of(file)
                        : node.refuse("the table " + AnalysisFile.missing(file));
            } catch (InvalidPathException invalid) {
                return node.refuse("'" + name + "' is not a file name");
            }
        });
    }

    private static Optional<StreamTableReader.Rows> rows(
            Node node, StreamTableReader.Request request, List<StreamTableReader> readers) {
        Optional<StreamTableReader> reader = PluginCalls.addedFirst(readers)
                .filter(one -> one.reads(request.file()))
                .findFirst();
        if (reader.isEmpty()) {
            return node.refuse(
                    readers.isEmpty()
                            ? "there is no reader of tables; " + Artifacts.add(Artifacts.RUNNER)
                            : "no reader knows the kind of file that " + request.file()
                                    + " is; save it as CSV or XLSX");
        }
        return node.readBy(reader.get(), request.file(), () -> reader.get().read(request));
    }

    /** What a row lacks comes from the defaults: species by species, but a flow or a position as a whole. */
    private static Value filled(Value row, Value defaults) {
        if (!(row instanceof Value.Table own && defaults instanceof Value.Table usual)) {
            return row instanceof Value.Table table && table.entries().isEmpty() ? defaults : row;
        }
        Value.Table filled = own;
        for (Value.Entry entry : usual.entries()) {
            Optional<Value> given = own.get(entry.key());
            if (given.isEmpty()) {
                filled = filled.with(entry.key(), entry.value());
            } else if (BY_SPECIES.contains(entry.key())) {
                filled = filled.with(entry.key(), filled(given.get(), entry.value()));
            }
        }
        return filled;
    }
}
