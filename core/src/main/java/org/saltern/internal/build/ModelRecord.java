package org.saltern.internal.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.saltern.cost.Figures;
import org.saltern.expr.Expr;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.internal.plant.NamedValue;
import org.saltern.internal.plant.SettingValues;
import org.saltern.quantity.Measure;
import org.saltern.setting.Settings;

/** What a unit or a cost model has written for the result. */
public abstract class ModelRecord implements Figures {
    private final String name;
    private final String type;
    private final BoundSettings settings;
    private final List<NamedValue> results = new ArrayList<>();
    private final List<String> unpriced = new ArrayList<>();
    private @Nullable Map<String, SettingValues.Given> flatSettings;

    ModelRecord(String name, String type, SettingValues given, IntFunction<Expr> decisions) {
        this.name = name;
        this.type = type;
        this.settings = new BoundSettings(given, decisions);
    }

    @Override
    public final void result(String resultName, Expr si, Measure shownIn) {
        results.add(new NamedValue(resultName, si, shownIn));
    }

    @Override
    public final void unpriced(String what) {
        unpriced.add(what);
    }

    public final Settings settings() {
        return settings;
    }

    public final String name() {
        return name;
    }

    /** The id of the unit type or cost model. */
    public final String type() {
        return type;
    }

    public final SettingValues given() {
        return settings.given();
    }

    /** Every setting that is not nested, by dotted name. */
    public final Map<String, SettingValues.Given> flatSettings() {
        if (flatSettings == null) {
            flatSettings = given().flattened();
        }
        return flatSettings;
    }

    /** By name; a name that is used twice keeps its first figure. */
    public final Map<String, NamedValue> results() {
        Map<String, NamedValue> byName = new LinkedHashMap<>();
        results.forEach(figure -> byName.putIfAbsent(figure.name().replace(' ', '_'), figure));
        return byName;
    }

    public final List<String> unpricedNotes() {
        return unpriced;
    }

    /** A numeric setting, or else a result. */
    public final Optional<NamedValue> figure(String figureName) {
        return setting(figureName).or(() -> Optional.ofNullable(results().get(figureName)));
    }

    /** A numeric setting by its dotted name. */
    public final Optional<NamedValue> setting(String dottedName) {
        return flatSettings().get(dottedName) instanceof SettingValues.Amount amount
                ? Optional.of(new NamedValue(dottedName, settings.expr(amount), amount.shownIn()))
                : Optional.empty();
    }

    /** Runs a plugin's code, so that a failure in it names the plugin. */
    final void write(Object plugin, Runnable model) {
        PluginCalls.run(plugin, () -> "in the model of " + name + " (" + type() + ")", model);
    }
}
