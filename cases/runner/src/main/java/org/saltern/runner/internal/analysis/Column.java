package org.saltern.runner.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.saltern.runner.internal.table.Cell;

/**
 * What a column holds, by the words that head it; the first that fits counts. A dot stands for a letter with an accent.
 * Only {@link #OTHER} is passed over in silence.
 */
enum Column {
    NAME(
            "species|parameters?|par.m.tr[eoi]s?|analytes?|(?:cat|an)?ions?|components?|analysis|characteristic"
                    + "|constituents?|determinands?|determinations?|tests?|elements?|stoff|chemical"
                    + "|substances?|compounds?|solutes?|name|formula|symbol"
                    + "|(?:parameter|param|analyte|test|chemical|characteristic|constituent|determinand) ?(?:name|description|label)"),
    /** A USGS parameter code. */
    CODE("(?:usgs )?(?:p ?code|parm cd)"),
    VALUE(
            "(?:(?:test|final|measured|reported|report|analytical|lab) )?(?:values?|results?|concentrations?|conc|amount)|measured"
                    + "|(?:report )?result (?:value|numeric)|messwert|ergebnis|r.sultats?|resultados?|risultato|resultaat|valor|valeur"),
    UNIT(
            "(?:(?:results?|report|report result|reporting) )?units?|uom|units? of measure(?:ment)?|einheit|unit.s?|unidad(?:es?)?|eenheid"),
    BASIS(
            "(?:(?:method|result|reporting|chemical) )?(?:basis|speciation|form)(?: name)?|(?:expressed|reported|measured|calculated) as"),
    /** Yes for a substance that was found. */
    DETECTED("detect(?:ed|ion)?(?: (?:flag|status|y n|yn|indicator))?|hit|found"),
    /** Yes for one that was not. */
    UNDETECTED(
            "(?:is )?(?:(?:non|not|un) ?detect(?:ed|s)?|nd|bdl|cens(?:ored)?|less than|lt"
                    + "|(?:below|under|less than|<) ?(?:detection(?: limit)?|(?:reporting )?limit|lo[dqr]|m?dl|rl))(?: (?:flag|y n|yn|indicator))?"),
    /** No for a result that the laboratory has replaced or withdrawn. */
    REPORTABLE("reportable(?: result| flag)?|(?:is )?valid|usable"),
    /** Yes for the dissolved fraction. */
    FILTERED("(?:(?:field|lab) )?(?:filtered|filtration|dissolved)(?: (?:flag|y n|yn))?"),
    FRACTION("(?:(?:sample|result) )?fraction|(?:total|t) (?:or )?(?:dissolved|d)|dissolved (?:or )?total"),
    QUALIFIER(
            "(?!accred)(?:.* )?(?:qualifiers?|quals?|flags?)(?: codes?)?|l?q|vq|prefix|sign|operator|<|< >|rmk|remark code"
                    + "|detection condition|censor(?:ing)?(?: code)?"),
    STATUS("(?:(?:result|qc|qa|review|validation|approval) )?status"),
    DILUTION("dil(?:ution)?(?: fac(?:tor)?)?|df"),
    /** Whether it is a sample of the water, or a blank, a spike or the like. */
    KIND("(?:(?:sample|qc|qa|result|activity) )?type(?: code)?|qc|qa qc"),
    MEDIUM("(?:sample )?(?:matrix|medi(?:um|a))(?: code)?"),
    SAMPLE(
            "(?:(?:client|field|customer|sys|monitoring) )?(?:sample|sampling|source|stream|site|station|well|borehole|bore|location|loc)"
                    + "(?: (?:id|name|no|number|point|code|location|site|description|ref|reference))?|probe|probenahmestelle|.chantillon|muestra"),
    DATE(
            "(?:(?:sample|samp|sampling|collection|start) )?date(?: ?time| and time)?|(?:date(?: time)? )?(?:sampled|collected|taken)(?: date| on)?"
                    + "|date of (?:sampling|collection)|year|month|day|datum|fecha"),
    /** What tells apart samples of one place and day, or the bottles of one sample. */
    OCCASION(
            "(?:(?:sample|sampling|collection|start) )?(?:time|depth)(?: sampled| collected| m| ft)?|lab(?:oratory)? (?:sample )?(?:id|no|number)|lab sample|lab samp id|replicate"
                    + "|(?:(?:sample|sampling|monitoring) )?(?:event|round|campaign|quarter)"),
    /** Such as "Dissolved metals". */
    GROUP("(?:(?:parameter|analyte|test|method) )?(?:group|category|class|suite)"),
    NOTE("(?:\\w+ )?(?:notes?|comments?|remarks?)|description|bemerkung(?:en)?|observa(?:tions?|ciones)"),
    LIMIT_UNIT("(?:.* )?(?:limit|lo[dqr]|m?dl|m?rl|pql) units?"),
    /** Of detection or of reporting. */
    LIMIT(
            "lo[dqr]|[mri]?dl|m?rl|[pe]ql|(?:\\w+ )?(?:detection|reporting|report|quantitation|quantification) (?:limit|level)"
                    + "|limit of (?:detection|reporting|quanti\\w+)|bestimmungsgrenze|nachweisgrenze|bg|nwg"),
    METHOD(
            "(?:\\w+ )?(?:methods?|m.thodes?|m.todos?|verfahren|technique|instrument)(?: (?:name|code|id|ref|reference|no|used))?"),
    /** Known not to bear on a result: standards to compare with, uncertainties, and the laboratory's bookkeeping. */
    OTHER(
            ".*\\b(?:s?mcl|mclg|mac|limits?|guidelines?|standards?|spec|specification|criteri(?:a|on)|objective|uncertainty|error|sd|rpd"
                    + "|grenzwert|l.mites?|cas|casrn|analyst|batch|accr(?:ed\\w*)?|ukas|mcerts|latitude|longitude)\\b.*"
                    + "|(?:date |time )?(?:analy[sz]ed|received|prepared|extracted|reported)(?: date| time| by| on)?"
                    + "|cas (?:number|no)|(?:analysis|ana|prep|preparation|report|extraction|end) (?:date|time|date time)|date of analysis"
                    + "|(?:molar|molecular|equivalent|atomic|eq) (?:weight|mass|wt)|(?:parameter|analyte|test) (?:code|id)"
                    + "|mw|charge|valence|#|no|nr|item|row|lab|laboratory|lab name|project(?: \\w+)?|client|lat|lon|long"),
    /** The name of a sample, perhaps. */
    UNKNOWN(".*");

    private static final Pattern HUMP = Pattern.compile("(?<=[a-z]{2})(?=[A-Z])");
    private static final Pattern MARKS = Pattern.compile("[\\s_.,:?/()\\[\\]-]+");

    private final Pattern words;
    /** Databases run the words together, as in SAMPLENAME. */
    private final Pattern joined;

    Column(String words) {
        this.words = Pattern.compile(words);
        joined = Pattern.compile(words.replace("(?:.* )?", "")
                .replace("(?:\\w+ )?", "")
                .replace(" \\w+", "")
                .replaceAll(" \\??", ""));
    }

    static Column headed(String heading) {
        return heading.isEmpty() ? UNKNOWN : AgencyExports.column(heading).orElseGet(() -> byWords(heading));
    }

    private static Column byWords(String heading) {
        LabUnit.Found found = LabUnit.in(heading, 0);
        String label = label(found.rest());
        if (label.isEmpty()) {
            return found.unit().equals(LabUnit.NONE) ? UNKNOWN : VALUE;
        }
        return Arrays.stream(values())
                .filter(column -> column.fits(label))
                .findFirst()
                .orElse(UNKNOWN);
    }

    private boolean fits(String label) {
        return words.matcher(label).matches()
                || (label.length() > 6 && joined.matcher(label).matches());
    }

    /** The words of a heading, in lower case, with one space between them. */
    static String label(String heading) {
        return MARKS.matcher(AnalyteNames.folded(HUMP.matcher(heading).replaceAll(" ")))
                .replaceAll(" ")
                .replaceFirst(" in ?$", "")
                .strip();
    }

    /** What a column is whose heading does not say, if all its cells that are not blank agree. */
    static Column holding(List<String> cells) {
        List<String> texts =
                cells.stream().filter(text -> !Results.isBlank(text)).distinct().toList();
        if (texts.isEmpty()) {
            return UNKNOWN;
        }
        if (texts.stream().allMatch(LabUnit::isBasis) && texts.stream().anyMatch(text -> text.length() > 2)) {
            return BASIS;
        }
        if (texts.stream().anyMatch(text -> LabUnit.known(text).isPresent() && text.length() > 1)
                && texts.stream().noneMatch(text -> Results.isResult(Cell.of(text)))) {
            return UNIT;
        }
        if (texts.stream().allMatch(text -> Fraction.spelledOut(text) != Fraction.UNSAID)) {
            return FRACTION;
        }
        if (texts.stream().allMatch(text -> Dates.isDate(text))) {
            return DATE;
        }
        return texts.stream().noneMatch(text -> text.matches(".*\\d.*"))
                        && texts.stream().anyMatch(text -> Qualifier.of(text) == Qualifier.BELOW || text.equals(">"))
                ? QUALIFIER
                : UNKNOWN;
    }

    boolean isAnyOf(Column... kinds) {
        return Arrays.asList(kinds).contains(this);
    }

    /** Whether it says which sample a row is of. */
    boolean identifies() {
        return this == SAMPLE || this == DATE || this == OCCASION || this == KIND || this == MEDIUM;
    }

    /** Whether it says of one result that it is more or less than its number. */
    boolean isFlag() {
        return this == QUALIFIER || this == DETECTED || this == UNDETECTED;
    }
}
