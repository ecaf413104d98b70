package org.saltern.internal.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.saltern.internal.plugin.UnitKeys;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitDeclaration;

/** The schema of a slot under {@code units}, whose keys depend on its type or types. */
record UnitShapes(List<UnitDeclaration> types, SettingShapes settings, StreamShapes streams) {
    private static final List<String> KEYS = UnitKeys.ALL;

    Shape slot() {
        Shape option = settings.definitions().shared("candidate", this::option);
        Shape options = Shape.ofType("array", "string")
                .with("items", option)
                .with("minItems", 1)
                .with("if", Shape.ofType("string"))
                .with("then", type())
                .about("In place of 'type', the types to choose from: each a name, or a map with 'type' and settings."
                        + " Settings beside it apply to all");
        Shape off = Shape.FLAG.with("default", false);
        Map<String, Shape> keys = candidateKeys();
        keys.put("one_of", options);
        keys.put("optional", off.about("Lets the unit be left out"));
        keys.put("recycle", off.about("Makes 'connections: all' offer pipes from the unit to itself"));
        List<Shape> rules = new ArrayList<>();
        for (UnitDeclaration type : types) {
            Shape named = Shape.anyOf(Shape.ANY.with("const", type.id()), isOf(type));
            Shape offered = Shape.anyOf(named, Shape.ofType("array").with("contains", named));
            rules.add(Shape.when(isOf(type), keysOf(type).requiring(SettingShapes.required(type.settings()))));
            rules.add(Shape.when(Shape.having("one_of", offered), keysOf(type)));
        }
        rules.add(Shape.when(
                Shape.ANY.with("not", Shape.ANY.requiring(List.of("one_of"))), Shape.ANY.requiring(List.of("type"))));
        return mapOrType(Shape.keys(KEYS, keys), rules);
    }

    private Shape option() {
        List<Shape> rules = new ArrayList<>();
        types.forEach(type -> rules.add(Shape.when(isOf(type), keysOf(type))));
        return mapOrType(Shape.keys(UnitKeys.OF_CANDIDATE, candidateKeys()), rules)
                .with("propertyNames", Shape.ANY.with("not", Shape.ANY.with("enum", UnitKeys.OF_SLOT)))
                .requiring(List.of("type"));
    }

    private Shape mapOrType(Map<String, Shape> keys, List<Shape> rulesByType) {
        List<Shape> rules = new ArrayList<>(rulesByType);
        rules.add(Shape.when(Shape.ofType("string"), type()));
        Shape parameter = Shape.ofType("string").with("pattern", Shape.PARAMETER);
        rules.add(Shape.when(
                Shape.anyOf(Shape.having("type", parameter), Shape.having("one_of", parameter)), keysOfAnyType()));
        return Shape.ofType("object", "string").properties(keys).with("allOf", rules);
    }

    private Map<String, Shape> candidateKeys() {
        Map<String, Shape> keys = streams.receiverKeys();
        keys.put("type", type().about("The technology"));
        return keys;
    }

    private Shape type() {
        Map<String, String> summaries = new LinkedHashMap<>();
        types.forEach(type -> summaries.put(type.id(), type.description()));
        return settings.definitions().shared("type", () -> Shape.choice(summaries));
    }

    private static Shape isOf(UnitDeclaration type) {
        return Shape.having("type", Shape.ANY.with("const", type.id()));
    }

    private Shape keysOf(UnitDeclaration type) {
        return settings.definitions()
                .shared(
                        "unit " + type.id(),
                        () -> Shape.closed(settings.properties(type.settings(), Shape.keys(KEYS, Map.of())))
                                .about(type.id() + ": " + type.description()));
    }

    /** All that can be said of a unit whose type is a parameter. */
    private Shape keysOfAnyType() {
        List<String> names = Stream.concat(
                        KEYS.stream(),
                        types.stream().flatMap(type -> type.settings().stream()).map(Setting::name))
                .distinct()
                .toList();
        return settings.definitions()
                .shared("keys of any type", () -> Shape.ANY.with("propertyNames", Shape.ANY.with("enum", names)));
    }
}
