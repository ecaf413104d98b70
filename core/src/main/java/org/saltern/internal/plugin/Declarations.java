package org.saltern.internal.plugin;

import com.google.common.primitives.Doubles;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.saltern.Catalog;
import org.saltern.cost.CostModel;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.internal.guard.PluginText;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitType;
import org.saltern.water.Species;

/** Refuses, as it is loaded, a plugin whose id, ports or settings no case or listing could use. */
final class Declarations {
    private Declarations() {}

    static <T> String id(T plugin, Function<T, String> idOf) {
        String id = declared(plugin, () -> Objects.requireNonNullElse(idOf.apply(plugin), ""));
        if (id.isBlank()) {
            throw refusal(plugin.getClass(), "has a blank id");
        }
        return id;
    }

    static InvalidInputException sameId(Object plugin, Object other, String id) {
        return refusal(
                plugin.getClass(), "has the id '" + id + "', which " + PluginText.name(other.getClass()) + " has too");
    }

    /** The catalog, once each of its plugins has passed. */
    static Catalog checked(Catalog catalog) {
        catalog.units().forEach(Declarations::check);
        for (CostModel model : catalog.costModels()) {
            declared(model, () -> List.of(model.description(), model.source()));
            checkSettings(model, declared(model, () -> List.copyOf(model.settings())), List.of());
        }
        return catalog;
    }

    private static void check(UnitType type) {
        UnitDeclaration declared = type.declaration();
        declared(type, () -> List.of(declared.description(), declared.source()));
        if (declared.inlets().isEmpty()) {
            throw refusal(type.getClass(), "declares no inlet; water enters a plant only through its sources");
        }
        checkNames(type, "inlet", declared.inlets().stream().map(UnitDeclaration.Inlet::name), List.of());
        checkNames(type, "outlet", declared.outlets().stream().map(UnitDeclaration.Outlet::name), List.of());
        checkSettings(type, declared.settings(), UnitKeys.ALL);
        List<String> builtIn = Species.builtIn().stream().map(Species::name).toList();
        for (String species : declared.species()) {
            if (!builtIn.contains(species)) {
                throw refusal(type.getClass(), "needs the " + Spelling.unknown("species", species, builtIn));
            }
        }
    }

    private static void checkSettings(Object plugin, List<Setting> settings, List<String> reserved) {
        checkNames(plugin, "setting", settings.stream().map(Setting::name), reserved);
        for (Setting setting : settings) {
            if (setting.defaultValue()
                    .filter(given -> !allows(setting, given.value()))
                    .isPresent()) {
                throw refusal(
                        plugin.getClass(),
                        "gives the setting '" + setting.name() + "' a default that the setting does not allow");
            }
            checkSettings(plugin, setting.members(), List.of());
        }
    }

    /** Judges choices and bare numbers. A default with a unit is judged when a case uses it, which converts it. */
    private static boolean allows(Setting setting, Value value) {
        if (value instanceof Value.Table table) {
            return table.entries().stream().allMatch(entry -> allows(setting, entry.value()));
        }
        String text = value instanceof Value.Scalar scalar ? scalar.text() : "";
        if (setting.kind() == Setting.Kind.CHOICE) {
            return setting.choices().contains(text);
        }
        Double number = Doubles.tryParse(text);
        return number == null || (number >= setting.min() && number <= setting.max());
    }

    private static void checkNames(Object plugin, String what, Stream<String> names, List<String> reserved) {
        Set<String> seen = new HashSet<>();
        for (String name : names.toList()) {
            String declares = "declares the " + what + " '" + name + "'";
            if (name == null || name.isBlank() || name.contains(".")) {
                throw refusal(plugin.getClass(), declares + "; a name must not be blank or hold a dot");
            }
            if (reserved.contains(name)) {
                throw refusal(plugin.getClass(), declares + ", which is a key of every unit");
            }
            if (!seen.add(name)) {
                throw refusal(plugin.getClass(), declares + " twice");
            }
        }
    }

    private static <T> T declared(Object plugin, Supplier<T> question) {
        return asking(plugin.getClass(), "fails to declare itself", question);
    }

    /** Runs a plugin's code while it is loaded, when a failure is bad input and not yet a fault of a run. */
    static <T> T asking(Class<?> plugin, String otherwise, Supplier<T> question) {
        try {
            return question.get();
        } catch (OutOfMemoryError full) {
            throw full;
        } catch (Throwable failure) {
            InvalidInputException refusal = refusal(plugin, otherwise + ": " + PluginText.cause(failure));
            refusal.initCause(failure);
            throw refusal;
        }
    }

    private static InvalidInputException refusal(Class<?> plugin, String reason) {
        return new InvalidInputException(Origin.CODE, "the plugin " + PluginText.name(plugin) + " " + reason);
    }
}
