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
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.saltern.Catalog;
import org.saltern.cost.CostModel;
import org.saltern.input.AnalysisReader;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.input.StreamTableReader;
import org.saltern.lp.LpSolver;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.ModelFormat;
import org.saltern.solve.Solver;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitType;
import org.saltern.water.Chemistry;
import org.saltern.water.Fluid;
import org.saltern.water.SaltScreening;
import org.saltern.water.Species;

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
            try {
                discovered.put(
                        kind,
                        ServiceLoader.load(kind, loader).stream()
                                .map(ServiceLoader.Provider::get)
                                .toList());
            } catch (ServiceConfigurationError | LinkageError broken) {
                String cause = broken.getCause() == null ? "" : " (" + broken.getCause() + ")";
                throw new InvalidInputException(
                        Origin.of("plugins"), "a plugin cannot be loaded: " + broken.getMessage() + cause);
            }
        }
    }

    /** A plugin that a host binds replaces the discovered one with the same id. */
    public static Catalog discover(ClassLoader loader, List<Module> overrides) {
        PluginModule module = new PluginModule(loader);
        Injector injector = Guice.createInjector(Modules.override(module).with(overrides));
        List<UnitType> units =
                module.byId(injector, UnitType.class, type -> type.declaration().id());
        units.forEach(PluginModule::checkDeclaration);
        return new Catalog(
                units,
                module.byId(injector, CostModel.class, CostModel::id),
                module.byId(injector, Fluid.class, Fluid::id),
                module.byId(injector, Solver.class, Solver::id),
                module.byId(injector, BoundingMethod.class, BoundingMethod::id),
                module.byId(injector, LpSolver.class, LpSolver::id),
                module.byId(injector, ModelFormat.class, ModelFormat::id),
                module.byId(injector, AnalysisReader.class, AnalysisReader::id),
                module.byId(injector, StreamTableReader.class, StreamTableReader::id),
                module.byId(injector, Chemistry.class, Chemistry::id),
                module.byId(injector, SaltScreening.class, SaltScreening::id));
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
            String id = checkedId(plugin, idOf);
            T other = byId.get(id);
            if (other != null && wasDiscovered(other) == wasDiscovered(plugin)) {
                throw refusal(
                        plugin,
                        "has the id '" + id + "', which " + other.getClass().getName() + " has too");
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

    private static <T> String checkedId(T plugin, Function<T, String> idOf) {
        String id;
        try {
            id = idOf.apply(plugin);
        } catch (RuntimeException | LinkageError failure) {
            throw refusal(plugin, "fails to declare itself: " + failure);
        }
        if (id == null || id.isBlank()) {
            throw refusal(plugin, "has a blank id");
        }
        return id;
    }

    private static void checkDeclaration(UnitType type) {
        UnitDeclaration declared = type.declaration();
        if (declared.inlets().isEmpty()) {
            throw refusal(type, "declares no inlet; water enters a plant only through its sources");
        }
        List<String> builtIn = Species.builtIn().stream().map(Species::name).toList();
        for (String species : declared.species()) {
            if (!builtIn.contains(species)) {
                throw refusal(type, "needs the " + Spelling.unknown("species", species, builtIn));
            }
        }
    }

    private boolean wasDiscovered(Object plugin) {
        return discovered.values().stream().anyMatch(plugins -> plugins.contains(plugin));
    }

    private static InvalidInputException refusal(Object plugin, String reason) {
        return new InvalidInputException(Origin.of("plugins"), plugin.getClass().getName() + " " + reason);
    }
}
