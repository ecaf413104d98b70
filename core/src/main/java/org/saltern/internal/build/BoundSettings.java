package org.saltern.internal.build;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.input.InvalidInputException;
import org.saltern.internal.plant.SettingValues;
import org.saltern.internal.plant.SettingValues.Amount;
import org.saltern.internal.plant.SettingValues.Flag;
import org.saltern.internal.plant.SettingValues.Given;
import org.saltern.internal.plant.SettingValues.Nested;
import org.saltern.internal.plant.SettingValues.Word;
import org.saltern.setting.Range;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/** Settings whose decisions stand for the variables of one model. */
record BoundSettings(SettingValues given, IntFunction<Expr> decisions) implements Settings {
    @Override
    public boolean has(Setting setting) {
        return given.values().containsKey(setting.name());
    }

    @Override
    public Expr number(Setting setting) {
        return expr(get(setting, Amount.class));
    }

    @Override
    public double constant(Setting setting) {
        return number(setting).value();
    }

    @Override
    public Range range(Setting setting) {
        return has(setting) ? get(setting, SettingValues.Limits.class).range() : Range.ANY;
    }

    @Override
    public String text(Setting setting) {
        return get(setting, Word.class).text();
    }

    @Override
    public boolean flag(Setting setting) {
        return get(setting, Flag.class).on();
    }

    @Override
    public Map<String, Expr> perSpecies(Setting setting) {
        return members(setting, member -> expr((Amount) member));
    }

    @Override
    public Settings group(Setting setting) {
        return new BoundSettings(get(setting, Nested.class).members(), decisions);
    }

    @Override
    public Map<String, Settings> namedGroups(Setting setting) {
        return members(setting, member -> new BoundSettings(((Nested) member).members(), decisions));
    }

    @Override
    public InvalidInputException refuse(Setting setting, String reason) {
        return new InvalidInputException(
                given.origins().getOrDefault(setting.name(), given.origin()),
                given.path() + "." + setting.name() + ": " + reason);
    }

    Expr expr(Amount amount) {
        return amount.decision() < 0 ? Expr.of(amount.si()) : decisions.apply(amount.decision());
    }

    private <T> Map<String, T> members(Setting setting, Function<Given, T> convert) {
        Map<String, T> members = new LinkedHashMap<>();
        if (has(setting)) {
            Map<String, Given> values = get(setting, Nested.class).members().values();
            values.forEach((name, member) -> members.put(name, convert.apply(member)));
        }
        return members;
    }

    private <T extends Given> T get(Setting setting, Class<T> kind) {
        Given value = given.values().get(setting.name());
        if (!kind.isInstance(value)) {
            throw new IllegalArgumentException("The setting '" + setting.name() + "' is "
                    + (value == null ? "not declared, or optional and absent" : "of another kind"));
        }
        return kind.cast(value);
    }
}
