package org.saltern.runner.internal.analysis;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a column of a long table holds, by the words that head it. */
enum Column {
    NAME(
            "species|parameters?|param[e\u00e8]tr[eoi]s?|par[\u00e1\u00e2]metros?|analytes?|(?:cat|an)?ions?|components?|constituents?|determinands?|tests?|elements?"
                    + "|substances?|compounds?|solutes?|name|formula|symbol|(?:parameter|analyte|test|chemical|characteristic) ?name"),
    VALUE("(?:(?:test|final|measured|reported) )?(?:values?|results?|concentrations?|conc|amount)|measured|result value"
            + "|messwert|ergebnis|r[e\u00e9]sultat|resultado|risultato|resultaat|valor|valeur"),
    UNIT("(?:results? )?units?|uom|units? of measure(?:ment)?|einheit|unit[e\u00e9\u00e0]|unidad(?:es?)?|eenheid"),
    QUALIFIER("(?:(?:result|lab) )?(?:qualifiers?|qual|flags?)|q|prefix|sign|<"),
    SAMPLE("(?:(?:client|lab) )?sample(?: (?:id|name|no|number|point))?|site|station|well|location"),
    NOTE("notes?|comments?|remarks?|description"),
    /** Numbers that are not results. */
    OTHER(
            ".*\\b(?:lo[dqr]|[mri]?dl|m?rl|pql|mcl|limits?|guidelines?|standards?|spec|uncertainty|error|sd|dilution"
                    + "|methods?|date|time|cas|code|weight|mass|mw|charge|valence|grenzwert|l[i\u00ed]mite|m[e\u00e9]thode|m[e\u00e9]todo|verfahren)\\b.*|#|no|nr|item|row"),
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
