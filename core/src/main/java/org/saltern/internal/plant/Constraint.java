package org.saltern.internal.plant;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.result.Relation;

/**
 * A relation that the case adds.
 *
 * @param words its text, word by word, so that it can be written again for a design
 */
public record Constraint(String name, Term left, Relation relation, Term right, Measure shownIn, List<Word> words) {
    /** What it asks of streams, such as their pressure. */
    public Stream<String> properties() {
        return words.stream()
                .flatMap(word ->
                        word.term().orElse(null) instanceof AtPort at ? Stream.of(at.property()) : Stream.empty());
    }

    public Limit limit(Expr leftSide, Expr rightSide) {
        return new Limit("constraints", name, relation, leftSide, rightSide, shownIn, true);
    }

    /** A piece of the text, with the term it stands for if it names something in the plant. */
    public record Word(String text, Optional<Term> term) {}

    /** A side of a relation, or a part of one. */
    public sealed interface Term {}

    /** A number in SI. */
    public record Literal(double si) implements Term {}

    /** One of {@code + - * /}. */
    public record Operation(Term left, char operator, Term right) implements Term {}

    /** The mass flow in whichever of these pipes are open. */
    public record Flow(List<Integer> pipes) implements Term {}

    /** The pressure, the temperature, a species or a figure of chemistry at whichever of these ports is in use. */
    public record AtPort(boolean outlet, List<Integer> ports, String property) implements Term {}

    /** The net power, the intake or the discharge of the whole plant. */
    public record Total(Plant.Goal goal) implements Term {}

    /** A setting or result of whichever of these units is installed. */
    public record OfUnit(List<Integer> units, String name) implements Term {}
}
