package org.saltern.cli.internal.reproduce;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.runner.internal.figures.Numbers;

/** The comparison of published and computed values, as text. */
final class ReproductionText {
    private ReproductionText() {}

    static String of(Reproduction reproduction) {
        Page page = new Page();
        for (Publication publication : reproduction.publications()) {
            page.paragraph(publication.title());
            publication.tables().forEach(table -> page.section(lines(table, reproduction.compare(table))));
        }
        return page.paragraph(tally(reproduction)).text();
    }

    private static List<String> lines(Publication.Table table, List<Comparison> comparisons) {
        TextTable text = new TextTable("lllrrrrl").row("", "", "", table.basis(), "computed", "diff.", "tol.", "");
        List<String> notes = new ArrayList<>();
        String above = "";
        for (Comparison comparison : comparisons) {
            Publication.Claim claim = comparison.claim();
            Figure figure = claim.figure();
            BigDecimal expected = claim.expected();
            Optional<Double> computed = comparison.computed();
            Optional<Double> difference = comparison.difference();
            text.row(
                    claim.row().equals(above) ? "" : claim.row(),
                    figure.name(),
                    figure.unit().symbol(),
                    Numbers.fixed(expected.doubleValue(), Math.max(0, expected.scale())),
                    computed.map(value -> Numbers.fixed(value, figure.decimals()))
                            .orElse("-"),
                    difference.map(value -> signed(value, figure.decimals())).orElse("-"),
                    Numbers.of(claim.tolerance(), 3),
                    word(comparison.verdict()));
            above = claim.row();
            if (comparison.verdict() == Comparison.Verdict.KNOWN_MISFIT && !notes.contains(claim.knownMisfit())) {
                notes.add(claim.knownMisfit());
            }
        }

        List<String> lines = new ArrayList<>(Page.wrap("", table.title()));
        lines.addAll(text.lines(Page.INDENT));
        notes.forEach(note -> lines.addAll(Page.wrap(Page.INDENT + "* ", note)));
        if (!table.note().isEmpty()) {
            lines.addAll(Page.wrap(Page.INDENT, table.note()));
        }
        return lines;
    }

    private static String signed(double value, int decimals) {
        String digits = Numbers.fixed(value, decimals);
        return value > 0 && !digits.equals(Numbers.fixed(0, decimals)) ? "+" + digits : digits;
    }

    private static String word(Comparison.Verdict verdict) {
        return switch (verdict) {
            case AGREES -> "agrees";
            case KNOWN_MISFIT -> "MISFIT *";
            case MISFIT -> "MISFIT";
            case NO_DESIGN -> "NO DESIGN";
        };
    }

    private static String tally(Reproduction reproduction) {
        long noDesign = reproduction.count(Comparison.Verdict.NO_DESIGN);
        return "From " + Numbers.count(reproduction.solves(), "case") + ": "
                + reproduction.count(Comparison.Verdict.AGREES) + " within tolerance, "
                + Numbers.count(reproduction.count(Comparison.Verdict.KNOWN_MISFIT), "known misfit") + " (*), "
                + Numbers.count(reproduction.count(Comparison.Verdict.MISFIT), "other misfit")
                + (noDesign == 0 ? "." : ", " + noDesign + " without a design.")
                + (reproduction.cutShort() == 0
                        ? ""
                        : " The time limit ended " + Numbers.count(reproduction.cutShort(), "case") + ".");
    }
}
