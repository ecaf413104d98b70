package org.saltern.runner.internal.analysis;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a column of a long table holds, by the words that head it. A dot stands for a letter with an accent. */
enum Column {
    NAME("species|parameters?|par.m.tr[eoi]s?|analytes?|(?:cat|an)?ions?|components?"
            + "|constituents?|determinands?|tests?|elements?"
            + "|substances?|compounds?|solutes?|name|formula|symbol"
            + "|(?:parameter|analyte|test|chemical|characteristic) ?name"),
    VALUE("(?:(?:test|final|measured|reported) )?(?:values?|results?|concentrations?|conc|amount)|measured|result value"
            + "|messwert|ergebnis|r.sultats?|resultados?|risultato|resultaat|valor|valeur"),
    UNIT("(?:results? )?units?|uom|units? of measure(?:ment)?|einheit|unit.s?|unidad(?:es?)?|eenheid"),
    QUALIFIER("(?:(?:result|lab) )?(?:qualifiers?|qual|flags?)|q|prefix|sign|<"),
    SAMPLE("(?:(?:client|lab) )?sample(?: (?:id|name|no|number|point))?|site|station|well|location"),
    NOTE("notes?|comments?|remarks?|description"),
    /** Numbers that are not results. */
    OTHER(".*\\b(?:lo[dqr]|[mri]?dl|m?rl|pql|mcl|limits?|guidelines?|standards?|spec|uncertainty|error|sd|dilution"
            + "|methods?|date|time|cas|code|weight|mass|mw|charge|valence|grenzwert|"
            + "l.mites?|m.thodes?|m.todos?|verfahren)\\b.*|#|no|nr|item|row"),
    /** The name of a sample, perhaps. */
    UNKNOWN(".*");

    private final Pattern words;

    Column(String words) {
        this.words = Pattern.compile(words);
    }

    static Column headed(String heading) {
        LabUnit.Found found = LabUnit.find(LabUnit.plain(heading), 0);
        String label = AnalyteNames.folded(found.rest())
                .replaceAll("[\\s_.,:()\\[\\]]+", " ")
                .replaceFirst(" in ?$", "")
                .strip();
        if (label.isEmpty() && !found.unit().symbol().isEmpty()) {
            return VALUE;
        }
        return Arrays.stream(values())
                .filter(column -> column.words.matcher(label).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }
}
