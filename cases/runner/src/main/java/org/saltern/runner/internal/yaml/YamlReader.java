package org.saltern.runner.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.runner.internal.files.TextFile;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds a tree of values from parser events, which unlike composed nodes let us bound what aliases expand to. */
public final class YamlReader {
    /** Turns a line and a column, both from 1 or else 0, into a place. */
    public interface Places {
        Origin at(int line, int column);
    }

    /** A value that aliases may repeat, with how many values and characters it holds and how deep it goes. */
    private record Anchored(Value value, int size, int characters, int height) {}

    /** The parser holds six bytes for each character. */
    public static final int MOST_MEGABYTES = 4;

    private static final int MOST_VALUES = 500_000;
    private static final int MOST_CHARACTERS = 8_000_000;
    private static final int MOST_FAULTS = 200;
    private static final int MOST_DEPTH = 64;
    private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");
    private static final String STANDARD_TAGS = "tag:yaml.org,2002:";

    private final Iterator<Event> events;
    private final Places places;
    private final boolean hasUnreadableBytes;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Set<String> openAnchors = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();
    private int size;
    private int characters;
    private int deepest;

    private YamlReader(String text, Places places) {
        // One buffer for the whole text, so that no character is split and positions count from its start.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        // Not the shorthand in api.lowlevel, which the library's module does not export.
        this.events = new ParserImpl(settings, new StreamReader(settings, text));
        this.places = places;
        this.hasUnreadableBytes = text.indexOf(TextFile.UNREADABLE) >= 0;
    }

    /**
     * The one document of a YAML or JSON text; the empty scalar if there is none.
     *
     * @throws InvalidInputException with the place, the cause and the likely fix
     */
    public static Value read(String yaml, Places places) {
        if (yaml.length() > MOST_MEGABYTES << 20) {
            throw new InvalidInputException(
                    places.at(0, 0), "the text is larger than the limit of " + MOST_MEGABYTES + " MB");
        }
        String text = TextFile.normalised(yaml);
        // JSON may be indented with tabs, and holds none inside its strings.
        if (text.stripLeading().startsWith("{")) {
            text = text.replace('\t', ' ');
        }
        YamlReader reader = new YamlReader(text, places);
        try {
            Value document = reader.onlyDocument();
            if (reader.faults.isEmpty()) {
                return document;
            }
        } catch (YamlEngineException | NumberFormatException syntax) {
            reader.faults.add(new YamlSyntax(text, places).explain(syntax));
        }
        throw new InvalidInputException(reader.faults);
    }

    /** Whether unquoted text is one of YAML's ways to write no value. */
    public static boolean meansNothing(String plain) {
        return NOTHING.contains(plain);
    }

    private Value onlyDocument() {
        List<Value> documents = new ArrayList<>();
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent root) {
                Value document = value(root, 1);
                if (!isEmpty(document)) {
                    documents.add(document);
                }
            }
        }
        if (documents.size() > 1) {
            fault(
                    documents.get(1).origin(),
                    "a second document starts here, but a file holds one case;"
                            + " remove the '---' above it, or split the file");
        }
        return documents.isEmpty() ? new Value.Scalar("", places.at(0, 0)) : documents.get(0);
    }

    private Value value(NodeEvent event, int depth) {
        if (event instanceof AliasEvent alias) {
            return repeat(alias, depth);
        }
        Optional<String> anchor = event.getAnchor().map(name -> name.getValue());
        int sizeBefore = size;
        int charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = 0;
        grow(event, 1, event instanceof ScalarEvent text ? text.getValue().length() : 0, depth);
        anchor.ifPresent(openAnchors::add);
        Value value =
                event instanceof ScalarEvent scalar ? scalar(scalar) : collection((CollectionStartEvent) event, depth);
        if (anchor.isPresent()) {
            openAnchors.remove(anchor.get());
            anchors.put(
                    anchor.get(),
                    new Anchored(value, size - sizeBefore, characters - charactersBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private Value repeat(AliasEvent alias, int depth) {
        String name = alias.getAlias().getValue();
        Anchored anchored = anchors.get(name);
        if (openAnchors.contains(name)) {
            throw fatal(alias, "the alias *" + name + " is inside the value it stands for, which would never end");
        }
        if (anchored == null) {
            List<String> known = anchors.keySet().stream().sorted().toList();
            throw fatal(
                    alias,
                    known.isEmpty()
                            ? "no anchor &" + name + " comes before this alias; if it is text, put it in quotes"
                            : Spelling.unknown("anchor", name, known));
        }
        grow(alias, anchored.size(), anchored.characters(), depth + anchored.height());
        return anchored.value();
    }

    private void grow(Event event, int values, int length, int depth) {
        size += values;
        characters += length;
        deepest = Math.max(deepest, depth);
        if (size > MOST_VALUES) {
            throw overLimit(event, MOST_VALUES, "keys and values, with the aliases written out");
        }
        if (characters > MOST_CHARACTERS) {
            throw overLimit(event, MOST_CHARACTERS, "characters, with the aliases written out");
        }
        if (faults.size() >= MOST_FAULTS) {
            throw fatal(event, "reading stops here, after " + faults.size() + " faults");
        }
        if (depth > MOST_DEPTH) {
            throw overLimit(event, MOST_DEPTH, "maps and lists inside each other");
        }
    }

    private Value scalar(ScalarEvent event) {
        String text = event.getValue();
        Origin origin = place(event);
        checkTag(event.getTag(), origin);
        if (hasUnreadableBytes && text.indexOf(TextFile.UNREADABLE) >= 0) {
            fault(origin, "'" + text.replace(TextFile.UNREADABLE, '?') + "' " + TextFile.NOT_UTF_8);
        }
        boolean isText = !event.isPlain() || event.getTag().equals(Optional.of(STANDARD_TAGS + "str"));
        return new Value.Scalar(!isText && meansNothing(text) ? "" : text, origin);
    }

    private Value collection(CollectionStartEvent start, int depth) {
        checkTag(start.getTag(), place(start));
        if (start instanceof MappingStartEvent) {
            return table(start, depth);
        }
        List<Value> items = new ArrayList<>();
        while (events.next() instanceof NodeEvent item) {
            items.add(value(item, depth + 1));
        }
        return new Value.Items(items, place(start));
    }

    private Value table(CollectionStartEvent start, int depth) {
        List<Value.Entry> entries = new ArrayList<>();
        List<Value.Entry> merged = new ArrayList<>();
        while (events.next() instanceof NodeEvent keyEvent) {
            Value key = value(keyEvent, depth + 1);
            NodeEvent valueEvent = (NodeEvent) events.next();
            Value value = value(valueEvent, depth + 1);
            boolean alone = valueEvent instanceof ScalarEvent blank
                    && blank.isPlain()
                    && blank.getValue().isEmpty();
            String plain = keyEvent instanceof ScalarEvent scalar && scalar.isPlain() ? scalar.getValue() : "";
            if (plain.equals("<<")) {
                merge(value, merged);
            } else if (key instanceof Value.Scalar name) {
                checkKey(plain, start.isFlow() && alone, key.origin());
                entries.add(new Value.Entry(plain.isEmpty() ? name.text() : plain, place(keyEvent), value));
            } else {
                fault(key.origin(), "a key must be a name, not a map or a list; check the brackets");
            }
        }
        // A map's own keys win over merged ones, and an earlier merge over a later one.
        Set<String> taken = new HashSet<>();
        entries.forEach(entry -> taken.add(entry.key()));
        entries.addAll(
                0, merged.stream().filter(entry -> taken.add(entry.key())).toList());
        return new Value.Table(entries, place(start));
    }

    private void merge(Value source, List<Value.Entry> merged) {
        for (Value part : source instanceof Value.Items list ? list.items() : List.of(source)) {
            if (part instanceof Value.Table table) {
                merged.addAll(table.entries());
            } else {
                fault(part.origin(), "'<<' merges maps, as in '<<: *defaults', but this is not a map");
            }
        }
    }

    /** Slips that are valid YAML, and would otherwise come out as a puzzling key or a number cut short. */
    private void checkKey(String plain, boolean aloneInBraces, Origin origin) {
        if (plain.startsWith("\u00a0")) {
            fault(origin, "this line is indented with no-break spaces; use ordinary spaces");
        } else if (aloneInBraces && plain.contains(":")) {
            fault(origin, "'" + plain + "' needs a space after the colon");
        } else if (aloneInBraces && !plain.isEmpty() && Character.isDigit(plain.charAt(0))) {
            fault(
                    origin,
                    "the comma before '" + plain + "' starts a new entry;"
                            + " write numbers with a decimal point and no thousands separators");
        }
    }

    private void checkTag(Optional<String> tag, Origin origin) {
        if (tag.isPresent() && !tag.get().startsWith(STANDARD_TAGS)) {
            fault(origin, "the tag '" + tag.get() + "' means nothing in a case; if it is text, put it in quotes");
        }
    }

    private static boolean isEmpty(Value value) {
        return value instanceof Value.Scalar scalar && scalar.text().isEmpty();
    }

    private Origin place(Event event) {
        return event.getStartMark()
                .map(mark -> places.at(mark.getLine() + 1, mark.getColumn() + 1))
                .orElseGet(() -> places.at(0, 0));
    }

    private void fault(Origin origin, String message) {
        faults.add(new Fault(origin, message));
    }

    private InvalidInputException overLimit(Event event, int most, String counted) {
        return fatal(event, String.format(Locale.ROOT, "over the limit of %,d %s", most, counted));
    }

    private InvalidInputException fatal(Event event, String message) {
        fault(place(event), message);
        return new InvalidInputException(faults);
    }
}
