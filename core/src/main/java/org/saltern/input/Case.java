package org.saltern.input;

/**
 * A case as written: sources, sinks, units, candidate pipes, prices and an objective, with named parameters that
 * the rest refers to as {@code $name}. Nothing is validated until it is checked or run.
 */
public record Case(Value.Table document) {
    /** The newest version of the case format. */
    public static final int FORMAT = 1;

    public String title() {
        return document.get("title").orElse(null) instanceof Value.Scalar title ? title.text() : "";
    }

    public Value.Table parameters() {
        return document.get("parameters").orElse(null) instanceof Value.Table table ? table : Value.table();
    }

    /**
     * A copy with a parameter, or the value at a dotted path, replaced. A bare number keeps the unit of the value it
     * replaces, and {@code none} takes the value away.
     *
     * @param value anything that {@link Value#of} takes
     * @throws InvalidInputException if the name is no parameter and the path leads nowhere
     */
    public Case with(String nameOrPath, Object value) {
        return new Case(new CaseEditor(this).set(nameOrPath, Value.of(value)));
    }
}
