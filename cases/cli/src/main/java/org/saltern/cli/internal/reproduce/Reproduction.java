package org.saltern.cli.internal.reproduce;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.runner.CaseFiles;

/**
 * The solved cases of some publications. A case that several claims share is solved once.
 *
 * @param results by the text of their case
 */
record Reproduction(List<Publication> publications, Map<String, Result> results) {
    /** Solves one case of several. */
    @FunctionalInterface
    interface Solver {
        /**
         * Gives the result of a case.
         *
         * @param position from 1 to {@code count}
         */
        Result solve(Case input, int position, int count);
    }

    static Reproduction of(List<Publication> publications, Solver solver) {
        Map<String, Case> distinct = new LinkedHashMap<>();
        claimsOf(publications)
                .flatMap(claim -> Stream.concat(Stream.of(claim.input()), claim.baseline().stream()))
                .forEach(input -> distinct.putIfAbsent(keyOf(input), input));
        Map<String, Publication.Claim> redesigns = new LinkedHashMap<>();
        claimsOf(publications)
                .filter(claim -> claim.redesign().isPresent())
                .forEach(claim -> redesigns.putIfAbsent(keyOf(claim), claim));
        int count = distinct.size() + redesigns.size();
        Map<String, Result> results = new HashMap<>();
        distinct.forEach((key, input) -> results.put(key, solver.solve(input, results.size() + 1, count)));
        redesigns.forEach((key, claim) -> {
            Result first = Objects.requireNonNull(results.get(keyOf(claim.input())));
            results.put(
                    key,
                    first.design()
                            .filter(design -> first.status() != Status.NOT_FOUND)
                            .map(design -> changed(design, claim.redesign().orElseThrow()))
                            .map(design -> solver.solve(design, results.size() + 1, count))
                            .orElse(first));
        });
        return new Reproduction(publications, results);
    }

    static Case changed(Case design, Value.Table changes) {
        Case changed = design;
        for (Value.Entry change : changes.entries()) {
            changed = changed.with(change.key(), change.value());
        }
        return changed;
    }

    int solves() {
        return results.size();
    }

    /** How many solves a time limit ended. */
    long cutShort() {
        return results.values().stream()
                .filter(result -> result.run().cutShort())
                .count();
    }

    List<Comparison> compare(Publication.Table table) {
        return table.claims().stream().map(this::compare).toList();
    }

    long count(Comparison.Verdict verdict) {
        return claimsOf(publications)
                .filter(claim -> compare(claim).verdict() == verdict)
                .count();
    }

    private Comparison compare(Publication.Claim claim) {
        return new Comparison(
                claim,
                claim.figure().of(plantOf(keyOf(claim)), claim.baseline().flatMap(other -> plantOf(keyOf(other)))));
    }

    private Optional<PlantResult> plantOf(String key) {
        Result result = Objects.requireNonNull(results.get(key));
        // A published design that breaks a limit still has its figures; the nearest miss of a search has none.
        return result.status() == Status.NOT_FOUND ? Optional.empty() : result.plant();
    }

    private static Stream<Publication.Claim> claimsOf(List<Publication> publications) {
        return publications.stream()
                .flatMap(publication -> publication.tables().stream())
                .flatMap(table -> table.claims().stream());
    }

    private static String keyOf(Publication.Claim claim) {
        return keyOf(claim.input())
                + claim.redesign().map(changes -> keyOf(new Case(changes))).orElse("");
    }

    /** Equal cases differ as records by where their values were written, but not as text. */
    private static String keyOf(Case input) {
        return CaseFiles.toYaml(input);
    }
}
