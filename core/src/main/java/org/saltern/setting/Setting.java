package org.saltern.setting;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.water.Species;

/**
 * The declaration of one key of a unit or cost model. Numbers in a declaration are in its declared unit; models get
 * them in SI. A setting is required unless it has a default or is {@link #optional()}.
 *
 * <p>Where the declared unit is {@code ppm}, {@code kg/s} or {@code t/h}, or holds {@code m3} or {@code L}, the setting is taken to
 * be about water: a case may give it by mass or by volume, and it converts at 1000 kg/m3.
 */
public final class Setting {
    /** What a case may write for a setting. */
    public enum Kind {
        /** A quantity, or a range for the solver to choose from. */
        NUMBER,
        /** As a number, but the solver chooses a whole one. A fixed count may be fractional, with a warning. */
        COUNT,
        /** A whole number that changes the number of equations, or a range of them. */
        STRUCTURAL,
        /** Limits on something that the unit does not choose: one value, or {@code min}, {@code max} or both. */
        RANGE,
        /** One of the declared words. */
        CHOICE,
        /** True or false. */
        FLAG,
        /** Any text. */
        TEXT,
        /** A map from species to numbers. What a case gives is laid over the default, species by species. */
        PER_SPECIES,
        /** A map with the declared members as keys. */
        GROUP,
        /** A map from names of the user's choosing to groups of the declared members. */
        NAMED_GROUPS
    }

    /** What applies when a case says nothing, written as a case would write it. */
    public record Default(Value value, Provenance provenance) {}

    /** What the rest of a declaration is about. */
    private record Subject(
            String name, Kind kind, Measure unit, String description, List<String> choices, List<Setting> members) {}

    private final Subject subject;
    private double min = Double.NEGATIVE_INFINITY;
    private double max = Double.POSITIVE_INFINITY;
    private OptionalDouble typical = OptionalDouble.empty();
    private Optional<Default> byDefault = Optional.empty();
    private boolean optional;
    private boolean decidable = true;
    private boolean addsSpecies;
    private boolean difference;
    private Optional<Species> species = Optional.empty();
    private List<Setting> alternatives = List.of();
    private List<Setting> prerequisites = List.of();
    private List<String> notes = List.of();

    private Setting(Subject subject) {
        this.subject = subject;
    }

    private static Setting of(String name, Kind kind, String unit, String description) {
        return new Setting(new Subject(name, kind, Measure.of(unit), description, List.of(), List.of()));
    }

    /** A quantity in {@code unit}, which is empty for a pure number. */
    public static Setting number(String name, String unit, String description) {
        return of(name, Kind.NUMBER, unit, description);
    }

    /** A number of like things, such as modules. See {@link Kind#COUNT}. */
    public static Setting count(String name, String description) {
        return of(name, Kind.COUNT, "", description);
    }

    /** A whole number that the model reads with {@link Settings#constant}, and may loop over. */
    public static Setting structural(String name, String description) {
        return of(name, Kind.STRUCTURAL, "", description);
    }

    /** Optional limits, not below zero, that the model reads with {@link Settings#range} and imposes itself. */
    public static Setting range(String name, String unit, String description) {
        return of(name, Kind.RANGE, unit, description).atLeast(0).fixed().optional();
    }

    /** One of some words, read with {@link Settings#text}. */
    public static Setting choice(String name, String description, String... choices) {
        return new Setting(new Subject(name, Kind.CHOICE, Measure.NONE, description, List.of(choices), List.of()));
    }

    /** True or false, read with {@link Settings#flag}. */
    public static Setting flag(String name, String description) {
        return of(name, Kind.FLAG, "", description);
    }

    /** Any text, read with {@link Settings#text}. */
    public static Setting text(String name, String description) {
        return of(name, Kind.TEXT, "", description);
    }

    /** With the unit {@code ppm} a case may give any concentration, molar ones included. */
    public static Setting perSpecies(String name, String unit, String description) {
        return of(name, Kind.PER_SPECIES, unit, description);
    }

    /** Settings under one key, read with {@link Settings#group}. */
    public static Setting group(String name, String description, Setting... members) {
        return new Setting(new Subject(name, Kind.GROUP, Measure.NONE, description, List.of(), List.of(members)));
    }

    /** Any number of such groups, under names that the user chooses; read with {@link Settings#namedGroups}. */
    public static Setting namedGroups(String name, String description, Setting... members) {
        return new Setting(new Subject(name, Kind.NAMED_GROUPS, Measure.NONE, description, List.of(), List.of(members)))
                .optional();
    }

    /** The values the model holds for, ends included. They also stand in for an end that a range leaves out. */
    public Setting within(double least, double most) {
        if (!(least <= most)) {
            throw new IllegalArgumentException(name() + ": the range " + least + " to " + most + " is empty");
        }
        return changed(copy -> {
            copy.min = least;
            copy.max = most;
        });
    }

    /** As {@link #within}, with no upper end. */
    public Setting atLeast(double least) {
        return within(least, Double.POSITIVE_INFINITY);
    }

    /** A value near which the unit does its job, for a search to start around when this is a decision. */
    public Setting typically(double value) {
        return changed(copy -> copy.typical = OptionalDouble.of(value));
    }

    /**
     * The default: anything that {@link Value#of} takes, such as {@code 70}, {@code "linear"} or a table. A price with a
     * year is written in full, as {@code "1200 USD (2001)"}.
     */
    public Setting byDefault(Object value, Provenance provenance) {
        return changed(copy -> copy.byDefault = Optional.of(new Default(Value.of(value), provenance)));
    }

    /** Unless a case says otherwise, the solver chooses between these values. */
    public Setting decidedByDefault(double least, double most, Provenance provenance) {
        return byDefault(Value.table("min", least, "max", most), provenance);
    }

    /** May be left out; the model asks {@link Settings#has}. */
    public Setting optional() {
        return changed(copy -> copy.optional = true);
    }

    /** Never a decision, so the model may branch on it. */
    public Setting fixed() {
        return changed(copy -> copy.decidable = false);
    }

    /**
     * A difference of two temperatures or pressures, so that {@code 3 C} is 3 K and {@code 2 barg} is 2 bar. Without
     * this, a setting counts as one if it is in K with a range or default below 200, or is named like one, such as
     * {@code pressure_drop}.
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Setting asDifference() {
        if (unit().offset() != 0) {
            throw new IllegalArgumentException(name() + ": declare a difference in K or bar, and not in " + unit());
        }
        return changed(copy -> copy.difference = true);
    }

    /** A number in {@code ppm} of this built-in species, which a case may also give in moles, or as CaCO3 and the like. */
    @API(status = API.Status.EXPERIMENTAL)
    public Setting ofSpecies(String name) {
        return changed(copy -> copy.species = Optional.of(Species.builtIn(name)));
    }

    /** The species this setting names join the case even if no source has them, as the ions of a reagent do. */
    public Setting addingSpecies() {
        return changed(copy -> copy.addsSpecies = true);
    }

    /** A case may give one of these optional settings, such as a target, in place of this one, which is then absent. */
    public Setting orInstead(Setting... others) {
        return changed(copy -> copy.alternatives = List.of(others));
    }

    /** Applies only if a case gives one of these. Otherwise it is absent, default and all, and giving it is an error. */
    public Setting onlyWith(Setting... others) {
        return changed(copy -> copy.prerequisites = List.of(others));
    }

    /** Further lines for the reference, such as one on each choice. */
    public Setting withNotes(List<String> lines) {
        return changed(copy -> copy.notes = List.copyOf(lines));
    }

    private Setting changed(Consumer<Setting> change) {
        Setting copy = new Setting(subject);
        copy.min = min;
        copy.max = max;
        copy.typical = typical;
        copy.byDefault = byDefault;
        copy.optional = optional;
        copy.decidable = decidable;
        copy.addsSpecies = addsSpecies;
        copy.difference = difference;
        copy.species = species;
        copy.alternatives = alternatives;
        copy.prerequisites = prerequisites;
        copy.notes = notes;
        change.accept(copy);
        return copy;
    }

    /** The key in a case: lower case, joined by underscores. */
    public String name() {
        return subject.name();
    }

    /** What a case may write for it. */
    public Kind kind() {
        return subject.kind();
    }

    /** The declared unit; {@link Measure#NONE} if it has none. */
    public Measure unit() {
        return subject.unit();
    }

    /** One line. */
    public String description() {
        return subject.description();
    }

    /** The words of a choice; none for any other kind. */
    public List<String> choices() {
        return subject.choices();
    }

    /** The settings of a group; none for any other kind. */
    public List<Setting> members() {
        return subject.members();
    }

    /** In the declared unit; infinite if there is no lower end. */
    public double min() {
        return min;
    }

    /** In the declared unit; infinite if there is no upper end. */
    public double max() {
        return max;
    }

    /** In the declared unit. See {@link #typically}. */
    public OptionalDouble typical() {
        return typical;
    }

    /** See {@link #byDefault}. */
    public Optional<Default> defaultValue() {
        return byDefault;
    }

    /** See {@link #optional}. */
    public boolean isOptional() {
        return optional;
    }

    /** False once it is {@link #fixed}. */
    public boolean isDecidable() {
        return decidable;
    }

    /** See {@link #asDifference}. */
    @API(status = API.Status.EXPERIMENTAL)
    public boolean isDifference() {
        return difference;
    }

    /** See {@link #ofSpecies}. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<Species> species() {
        return species;
    }

    /** See {@link #addingSpecies}. */
    public boolean addsSpecies() {
        return addsSpecies;
    }

    /** See {@link #orInstead}. */
    public List<Setting> alternatives() {
        return alternatives;
    }

    /** See {@link #onlyWith}. */
    public List<Setting> prerequisites() {
        return prerequisites;
    }

    /** See {@link #withNotes}. */
    public List<String> notes() {
        return notes;
    }
}
