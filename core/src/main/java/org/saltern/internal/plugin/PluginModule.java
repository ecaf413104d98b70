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
import org.saltern.internal.guard.PluginCalls;

/** The one place where plugins are wired: each kind is a Guice set, fed by {@link ServiceLoader}. */
public final class PluginModule extends AbstractModule {
    private final Map<Class<?>, List<?>> discovered = new LinkedHashMap<>();

    private PluginModule(ClassLoader loader) {
        for (PluginKind<?> kind : PluginKind.ALL) {
            discovered.put(kind.type(), Discovery.of(kind.type(), loader));
        }
    }

    /** The plugins that a class loader can see, and those that a host binds. */
    public static Plugins discover(ClassLoader loader, List<Module> overrides) {
        PluginModule module = new PluginModule(loader);
        Injector injector = Guice.createInjector(Modules.override(module).with(overrides));
        List<Plugins.Candidate> candidates = new ArrayList<>();
        for (PluginKind<?> kind : PluginKind.ALL) {
            for (Object plugin : bound(injector, kind.type())) {
                candidates.add(new Plugins.Candidate(kind, kind.idOf(plugin), plugin, module.rank(plugin)));
            }
        }
        return new Plugins(candidates);
    }

    @Override
    protected void configure() {
        discovered.forEach(this::bindAll);
    }

    private <T> void bindAll(Class<T> kind, List<?> plugins) {
        Multibinder<T> set = Multibinder.newSetBinder(binder().skipSources(PluginModule.class), kind);
        plugins.forEach(plugin -> set.addBinding().toInstance(kind.cast(plugin)));
    }

    /** Those in the kind's set, and the one that a host has bound to the kind itself. */
    private static List<Object> bound(Injector injector, Class<?> kind) {
        List<Object> plugins = new ArrayList<>((Set<?>) injector.getInstance(Key.get(Types.setOf(kind))));
        if (injector.getExistingBinding(Key.get(kind)) != null) {
            plugins.add(injector.getInstance(kind));
        }
        return plugins;
    }

    private Plugins.Rank rank(Object plugin) {
        if (discovered.values().stream().noneMatch(plugins -> plugins.contains(plugin))) {
            return Plugins.Rank.BOUND;
        }
        return PluginCalls.isBuiltIn(plugin) ? Plugins.Rank.BUILT_IN : Plugins.Rank.DISCOVERED;
    }
}
