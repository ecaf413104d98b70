package org.saltern.internal.plugin;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Modules;
import com.google.inject.util.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.saltern.Catalog;
import org.saltern.cost.CostModel;
import org.saltern.input.AnalysisReader;
import org.saltern.input.StreamTableReader;
import org.saltern.lp.LpSolver;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.ModelFormat;
import org.saltern.solve.Solver;
import org.saltern.unit.UnitType;
import org.saltern.water.Chemistry;
import org.saltern.water.Fluid;
import org.saltern.water.SaltScreening;

/** The one place where plugins are wired: each kind is a Guice set, fed by {@link ServiceLoader}. */
public final class PluginModule extends AbstractModule {
    private static final List<Class<?>> KINDS = List.of(
            UnitType.class,
            CostModel.class,
            Fluid.class,
            Solver.class,
            BoundingMethod.class,
            LpSolver.class,
            ModelFormat.class,
            AnalysisReader.class,
            StreamTableReader.class,
            Chemistry.class,
            SaltScreening.class);

    private final Map<Class<?>, List<?>> discovered = new LinkedHashMap<>();

    private PluginModule(ClassLoader loader) {
        for (Class<?> kind : KINDS) {
            discovered.put(kind, Discovery.of(kind, loader));
        }
    }

    /** A plugin that a host binds replaces the discovered one with the same id. */
    public static Catalog discover(ClassLoader loader, List<Module> overrides) {
        PluginModule module = new PluginModule(loader);
        Injector injector = Guice.createInjector(Modules.override(module).with(overrides));
        return Declarations.checked(new Catalog(
                module.byId(injector, UnitType.class, type -> type.declaration().id()),
                module.byId(injector, CostModel.class, CostModel::id),
                module.byId(injector, Fluid.class, Fluid::id),
                module.byId(injector, Solver.class, Solver::id),
                module.byId(injector, BoundingMethod.class, BoundingMethod::id),
                module.byId(injector, LpSolver.class, LpSolver::id),
                module.byId(injector, ModelFormat.class, ModelFormat::id),
                module.byId(injector, AnalysisReader.class, AnalysisReader::id),
                module.byId(injector, StreamTableReader.class, StreamTableReader::id),
                module.byId(injector, Chemistry.class, Chemistry::id),
                module.byId(injector, SaltScreening.class, SaltScreening::id)));
    }

    @Override
    protected void configure() {
        discovered.forEach(this::bindAll);
    }

    private <T> void bindAll(Class<T> kind, List<?> plugins) {
        Multibinder<T> set = Multibinder.newSetBinder(binder().skipSources(PluginModule.class), kind);
        plugins.forEach(plugin -> set.addBinding().toInstance(kind.cast(plugin)));
    }

    private <T> List<T> byId(Injector injector, Class<T> kind, Function<T, String> idOf) {
        Map<String, T> byId = new TreeMap<>();
        for (T plugin : bound(injector, kind)) {
            String id = Declarations.id(plugin, idOf);
            T other = byId.get(id);
            if (other != null && wasDiscovered(other) == wasDiscovered(plugin)) {
                throw Declarations.sameId(plugin, other, id);
            }
            if (other == null || wasDiscovered(other)) {
                byId.put(id, plugin);
            }
        }
        return List.copyOf(byId.values());
    }

    /** Those in the kind's set, and the one that a host has bound to the kind itself. */
    private static <T> List<T> bound(Injector injector, Class<T> kind) {
        List<T> plugins = new ArrayList<>();
        for (Object plugin : (Set<?>) injector.getInstance(Key.get(Types.setOf(kind)))) {
            plugins.add(kind.cast(plugin));
        }
        if (injector.getExistingBinding(Key.get(kind)) != null) {
            plugins.add(injector.getInstance(kind));
        }
        return plugins;
    }

    private boolean wasDiscovered(Object plugin) {
        return discovered.values().stream().anyMatch(plugins -> plugins.contains(plugin));
    }
}
