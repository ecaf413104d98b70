package org.saltern.cli.internal.reproduce;

import java.util.Optional;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.JsonObject;

/** The comparison of published and computed values, as JSON. */
final class ReproductionJson {
    private ReproductionJson() {}

    static String of(Reproduction reproduction) {
        JsonObject verdicts = new JsonObject();
        for (Comparison.Verdict verdict : Comparison.Verdict.values()) {
            verdicts.put(Fields.word(verdict), reproduction.count(verdict));
        }
        return new JsonObject()
                .put("format", 1)
                .put("solves", reproduction.solves())
                .put("cut_short", reproduction.cutShort())
                .put("verdicts", verdicts)
                .put("publications", reproduction.publications(), one -> publication(one, reproduction))
                .text();
    }

    private static JsonObject publication(Publication publication, Reproduction reproduction) {
        return new JsonObject()
                .put("title", publication.title())
                .put("cases", publication.cases())
                .put("tables", publication.tables(), table -> table(table, reproduction));
    }

    private static JsonObject table(Publication.Table table, Reproduction reproduction) {
        return new JsonObject()
                .put("title", table.title())
                .put("basis", table.basis())
                .put("note", unlessEmpty(table.note()))
                .put("figures", reproduction.compare(table), ReproductionJson::figure);
    }

    private static JsonObject figure(Comparison comparison) {
        Publication.Claim claim = comparison.claim();
        return new JsonObject()
                .put("row", claim.row())
                .put("name", claim.figure().name())
                .put("unit", claim.figure().unit().symbol())
                .put("expected", claim.expected().doubleValue())
                .put("computed", comparison.computed())
                .put("difference", comparison.difference())
                .put("tolerance", claim.tolerance())
                .put("verdict", comparison.verdict())
                .put("known_misfit", unlessEmpty(claim.knownMisfit()));
    }

    private static Optional<String> unlessEmpty(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
