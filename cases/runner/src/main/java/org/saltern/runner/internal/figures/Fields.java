package org.saltern.runner.internal.figures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.saltern.result.CaseSummary.DefaultInUse;
import org.saltern.result.CostLine;
import org.saltern.result.EnergyLine;
import org.saltern.result.LimitResult;

/** The fields of a kind of line in a result. They are both its JSON keys and the columns of its table. */
public final class Fields<T> {
    public static final Fields<CostLine> COST = new Fields<CostLine>()
            .with("owner", CostLine::owner)
            .with("name", CostLine::name)
            .with("kind", line -> word(line.kind()))
            .with("tag", CostLine::tag)
            .with("usd_per_year", CostLine::usdPerYear)
            .with("investment_usd", CostLine::investmentUsd);
    public static final Fields<EnergyLine> ENERGY = new Fields<EnergyLine>()
            .with("owner", EnergyLine::owner)
            .with("name", EnergyLine::name)
            .with("kind", line -> word(line.kind()))
            .with("kw", line -> line.watts() / 1e3);
    public static final Fields<LimitResult> LIMIT = new Fields<LimitResult>()
            .with("owner", LimitResult::owner)
            .with("name", LimitResult::name)
            .with("state", limit -> word(limit.state()))
            .with("value", limit -> limit.value().value())
            .with("relation", limit -> limit.relation().symbol())
            .with("limit", limit -> limit.limit().value())
            .with("unit", limit -> limit.limit().unit().symbol())
            .with("excess", LimitResult::excess)
            .with("worth", limit -> limit.worth().orElse(Double.NaN));
    public static final Fields<DefaultInUse> DEFAULT = new Fields<DefaultInUse>()
            .with("owner", DefaultInUse::owner)
            .with("type", DefaultInUse::type)
            .with("setting", DefaultInUse::setting)
            .with("value", DefaultInUse::value)
            .with("provenance", used -> word(used.provenance().kind()))
            .with("note", used -> used.provenance().note());

    private final Map<String, Function<T, Object>> getters = new LinkedHashMap<>();

    private Fields() {}

    private Fields<T> with(String key, Function<T, Object> getter) {
        getters.put(key, getter);
        return this;
    }

    public List<String> keys() {
        return List.copyOf(getters.keySet());
    }

    public List<Object> cells(T line) {
        return getters.values().stream().map(getter -> getter.apply(line)).toList();
    }

    public JsonObject json(T line) {
        JsonObject json = new JsonObject();
        getters.forEach((key, getter) -> json.put(key, getter.apply(line)));
        return json;
    }

    /** A constant as every output spells it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
