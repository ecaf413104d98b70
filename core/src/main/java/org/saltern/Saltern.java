package org.saltern;

import com.google.inject.Module;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.WaterQuery;
import org.saltern.internal.plugin.PluginModule;
import org.saltern.internal.plugin.Plugins;
import org.saltern.internal.read.water.WaterAnalyser;
import org.saltern.internal.run.Engine;
import org.saltern.internal.schema.CaseSchema;
import org.saltern.result.CaseSummary;
import org.saltern.result.Result;
import org.saltern.result.WaterReport;
import org.saltern.solve.RunOptions;

/** Checks and solves cases. One instance serves any number of threads, and never prints. */
public final class Saltern {
    private final Plugins plugins;

    private Saltern(Plugins plugins) {
        this.plugins = plugins;
    }

    /**
     * With the plugins on the class path, and those that Guice modules bind: one as {@code
     * bind(CostModel.class).to(Mine.class)}, or several of a kind through a {@code Multibinder}. A bound plugin takes
     * the place of one on the class path that has its id.
     */
    public static Saltern create(Module... overrides) {
        return create(Saltern.class.getClassLoader(), overrides);
    }

    /**
     * With the plugins that a class loader can see. One with the id of a built-in takes its place.
     *
     * @throws InvalidInputException naming a plugin that cannot be loaded, or whose id is blank or that of another outside plugin
     */
    public static Saltern create(ClassLoader plugins, Module... overrides) {
        return new Saltern(PluginModule.discover(plugins, List.of(overrides)));
    }

    public Catalog catalog() {
        return plugins.catalog();
    }

    /** Says which built-ins are replaced by plugins with their ids. Every check, run and analysis warns of them too. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<String> notices() {
        return plugins.notices();
    }

    /**
     * The JSON Schema (draft 7) of case files, with the unit types, cost models and fluids of the {@link #catalog}.
     *
     * @return a tree of maps, lists, texts, numbers and booleans, which any JSON library can write
     */
    public Map<String, Object> schema() {
        return CaseSchema.of(catalog());
    }

    /**
     * Validates a case without solving it.
     *
     * @throws InvalidInputException with every fault found
     */
    public CaseSummary check(Case input) {
        return plugins.watching(() -> new Engine(plugins).check(input));
    }

    /**
     * Analyses a water: its balances, its chemistry and what its salts are worth.
     *
     * @throws InvalidInputException with every fault found
     */
    public WaterReport analyse(WaterQuery query) {
        return plugins.watching(() -> WaterAnalyser.analyse(plugins, query));
    }

    public Result run(Case input) {
        return run(input, RunOptions.defaults());
    }

    /**
     * Optimises a case, or simulates it if nothing is left to decide. A case that no design meets is a result, not an
     * exception.
     *
     * @throws InvalidInputException with every fault found in the case
     * @throws PluginException if a plugin fails, as the other methods do
     */
    public Result run(Case input, RunOptions options) {
        return plugins.watching(() -> new Engine(plugins).run(input, options));
    }

    /**
     * Writes a case as one optimisation model, for another solver.
     *
     * @param format the id of a model format, such as {@code osil} or {@code gams}
     * @throws InvalidInputException with every fault found in the case, or with why it has no equations
     */
    public String export(Case input, String format) {
        return plugins.watching(() -> new Engine(plugins).export(input, format));
    }
}
