package org.saltern.runner.internal.yaml;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.saltern.input.Fault;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;

/** Turns the parser's complaints, which speak of tokens, into the slip that most likely caused them. */
final class YamlSyntax {
    private static final String NO_COLON = "this line has no 'key: value'; a colon, or the space after it, is missing";
    private static final String BAD_ESCAPE =
            "inside double quotes a backslash starts an escape; use single quotes or forward slashes";

    private final String text;
    private final List<String> lines;
    private final YamlReader.Places places;

    YamlSyntax(String text, YamlReader.Places places) {
        this.text = text;
        this.lines = text.lines().toList();
        this.places = places;
    }

    Fault explain(RuntimeException failure) {
        // The scanner lets this escape, with no place, for a hexadecimal escape that is cut off or too large.
        if (failure instanceof NumberFormatException) {
            return new Fault(places.at(0, 0), BAD_ESCAPE);
        }
        if (failure instanceof ReaderException unprintable) {
            return controlCharacter(unprintable.getCodePoint());
        }
        if (failure instanceof MarkedYamlEngineException marked
                && marked.getProblemMark().isPresent()) {
            Mark at = marked.getProblemMark().get();
            String context = Objects.requireNonNullElse(marked.getContext(), "");
            return explain(
                    marked.getProblem(), at, context, marked.getContextMark().orElse(at));
        }
        return new Fault(places.at(0, 0), "not valid YAML or JSON: " + failure.getMessage());
    }

    private Fault explain(String problem, Mark at, String context, Mark opened) {
        String line = line(at.getLine());
        int tab = line.indexOf('\t');
        if (tab >= 0 && line.substring(0, tab).isBlank()) {
            return new Fault(places.at(at.getLine() + 1, tab + 1), "this line is indented with a tab; use spaces");
        }
        if (problem.contains("TAB")) {
            return fault(at, "YAML allows no tab here; use a space");
        }
        if (line.startsWith("\u00a0")) {
            return new Fault(
                    places.at(at.getLine() + 1, 1), "this line is indented with no-break spaces; use ordinary spaces");
        }
        for (int index = 0; index <= at.getLine(); index++) {
            int colon = line(index).replaceFirst("#.*", "").indexOf(":\u00a0");
            if (colon >= 0) {
                return new Fault(
                        places.at(index + 1, colon + 2), "a no-break space follows the colon; use an ordinary one");
            }
        }
        if (problem.contains("could not find expected ':'")) {
            return fault(opened, NO_COLON);
        }
        if (problem.contains("mapping values are not allowed")) {
            return strayColon(at);
        }
        if (problem.contains("escape")) {
            return fault(at, BAD_ESCAPE);
        }
        if (context.contains("quoted scalar")) {
            return fault(opened, "the quote that opens here is never closed");
        }
        if (context.contains("flow mapping") || context.contains("flow sequence")) {
            return unclosed(context.contains("mapping") ? "{}" : "[]", opened, at);
        }
        if (context.contains("flow node")) {
            return fault(at, "a value is missing here; check the commas and the closing brackets");
        }
        if (problem.contains("cannot start any token") || context.contains("alias") || context.contains("anchor")) {
            return fault(opened, "a value cannot start with this character; put it in quotes");
        }
        if (context.contains("block") || problem.contains("document start")) {
            return fault(
                    at,
                    startsLine(at)
                            ? "this line does not line up with those above; entries of one map or list need the same indent"
                            : "unexpected text after a complete value; check the brackets, or put the whole value in quotes");
        }
        return fault(at, "not valid YAML or JSON: " + problem);
    }

    /** The parser only notices a missing colon at the next line that has one. */
    private Fault strayColon(Mark at) {
        String line = line(at.getLine());
        if (line.indexOf(':') < at.getColumn()) {
            return fault(at, "a second colon on one line; put the value in quotes, or in braces if it is a map");
        }
        for (int above = at.getLine() - 1; above >= 0; above--) {
            String content = line(above).replaceFirst("(^|\\s)#.*", "").strip();
            if (!content.isEmpty()) {
                return content.contains(": ") || content.endsWith(":")
                        ? new Fault(
                                places.at(at.getLine() + 1, indent(line) + 1),
                                "this line is indented further than line " + (above + 1)
                                        + ", which already has a value")
                        : new Fault(places.at(above + 1, indent(line(above)) + 1), NO_COLON);
            }
        }
        return fault(at, "a colon is not allowed here; put the value in quotes");
    }

    private Fault unclosed(String brackets, Mark opened, Mark at) {
        String missing = "a comma or the closing '" + brackets.charAt(1) + "' is missing";
        return at.getLine() == opened.getLine()
                ? fault(at, missing + " before here")
                : fault(opened, missing + " between this '" + brackets.charAt(0) + "' and line " + (at.getLine() + 1));
    }

    private Fault controlCharacter(int codePoint) {
        String before = text.substring(0, Math.max(0, text.indexOf(codePoint)));
        int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
        return new Fault(
                places.at(line, before.length() - before.lastIndexOf('\n')),
                String.format(Locale.ROOT, "the invisible character U+%04X is not allowed; delete it", codePoint));
    }

    private boolean startsLine(Mark at) {
        return at.getColumn() <= indent(line(at.getLine()));
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }

    private String line(int index) {
        return index < lines.size() ? lines.get(index) : "";
    }

    private Fault fault(Mark at, String message) {
        return new Fault(places.at(at.getLine() + 1, at.getColumn() + 1), message);
    }
}
