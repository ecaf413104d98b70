package org.saltern.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record ManualPage(Path file) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)");

    static List<ManualPage> all() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(path -> path.toString().endsWith(".md"))
                    .map(ManualPage::new)
                    .toList();
        }
    }

    String name() {
        return file.getFileName().toString();
    }

    /** The fenced blocks in one language, joined. */
    String blocks(String language) {
        return Pattern.compile("^```" + language + "\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(text())
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    List<String> brokenLinks() {
        return LINK.matcher(text().replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
                .results()
                .filter(link -> {
                    Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
                    return !Files.exists(target)
                            || (link.group(2) != null && !new ManualPage(target).hasHeading(link.group(2)));
                })
                .map(link -> this + ": " + link.group())
                .toList();
    }

    private boolean hasHeading(String anchor) {
        return text().lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^a-z0-9 _-]", "")
                        .replace(' ', '-'))
                .anyMatch(anchor::equals);
    }

    private String text() {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
