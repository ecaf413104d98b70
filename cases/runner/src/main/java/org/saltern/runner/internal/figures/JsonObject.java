package org.saltern.runner.internal.figures;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;

/** Builds JSON in Saltern's conventions, so that every output spells the same things the same way. */
public final class JsonObject {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, Object> members = new LinkedHashMap<>();

    /**
     * Adds a member: text, a number, a boolean, another object, or a map or collection of these. A {@link Quantity}
     * becomes {@code {"value": 65.0, "unit": "bar"}}, a constant its name in lower case, and a {@link Value} the tree
     * of its texts. An empty optional and a number that is not finite become {@code null}.
     */
    public JsonObject put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    /** Adds a list, with each item in the given form. */
    public <T> JsonObject put(String key, List<T> items, Function<T, ?> form) {
        return put(key, items.stream().map(form).toList());
    }

    /** The indented text, ending in a line break. */
    public String text() {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            write(json, members);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator json, Object given) throws IOException {
        Object value = simplified(given);
        if (value instanceof Optional<?> optional) {
            if (optional.isPresent()) {
                write(json, optional.get());
            } else {
                json.writeNull();
            }
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            // Adding zero turns -0.0 into 0.0.
            json.writeNumber(number + 0.0);
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    private static Object simplified(Object value) {
        if (value instanceof JsonObject object) {
            return object.members;
        }
        if (value instanceof Quantity quantity) {
            return new JsonObject()
                    .put("value", quantity.value())
                    .put("unit", quantity.unit().symbol())
                    .members;
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? Optional.of(number.getAsDouble()) : Optional.empty();
        }
        if (value instanceof Double number && !Double.isFinite(number)) {
            return Optional.empty();
        }
        if (value instanceof Enum<?> constant) {
            return Fields.word(constant);
        }
        if (value instanceof Value.Table table) {
            JsonObject object = new JsonObject();
            table.entries().forEach(entry -> object.put(entry.key(), entry.value()));
            return object.members;
        }
        if (value instanceof Value.Items list) {
            return list.items();
        }
        return value instanceof Value.Scalar scalar ? scalar.text() : value;
    }
}
