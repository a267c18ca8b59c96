package org.eurojoint.binding;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.eurojoint.PluginException;
import org.eurojoint.document.Node;
import org.eurojoint.spi.Key;
import org.jspecify.annotations.Nullable;

/**
 * One component of an input record.
 *
 * @param absent the value of an optional key that is left out
 * @param fallback the node that stands in for a key with a default
 */
record RecordField(
        String name,
        Key key,
        Reader reader,
        UnaryOperator<Object> wrap,
        @Nullable Object absent,
        @Nullable Node fallback) {

    static RecordField of(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        if (key == null) {
            throw new PluginException(component.getDeclaringRecord().getName() + "." + component.getName()
                    + " lacks the annotation @Key");
        }
        String name = key.name().isEmpty() ? snakeCase(component.getName()) : key.name();
        if (component.getType() == OptionalDouble.class) {
            Reader number = NumberReader.of(key, false);
            return new RecordField(name, key, number, v -> OptionalDouble.of((Double) v), OptionalDouble.empty(), null);
        }
        if (component.getType() == Optional.class) {
            Reader inner = readerOf(argumentOf(component.getGenericType()), key, name);
            return new RecordField(name, key, inner, Optional::of, Optional.empty(), null);
        }
        Reader reader = readerOf(component.getGenericType(), key, name);
        return new RecordField(name, key, reader, UnaryOperator.identity(), null, fallbackOf(key.orElse()));
    }

    Object read(Node.Mapping keys, KeyPath parent, FaultLog log) {
        Node.Entry entry = keys.entry(name);
        Node node = entry == null ? fallback : entry.value();
        if (node != null) {
            Memo memo = log.memo();
            return memo == null
                    ? readValue(node, parent, log)
                    : memo.read(this, node, () -> readValue(node, parent, log));
        }
        if (absent == null) {
            log.add(parent.key(name), keys.line(), "missing: " + key.doc());
        }
        return unknown();
    }

    private Object readValue(Node node, KeyPath parent, FaultLog log) {
        return wrap.apply(reader.read(node, parent.key(name), log));
    }

    Object unknown() {
        return absent == null ? reader.unknown() : absent;
    }

    private static String snakeCase(String camelCase) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < camelCase.length(); i++) {
            char c = camelCase.charAt(i);
            name.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
        }
        return name.toString();
    }

    private static @Nullable Node fallbackOf(String text) {
        return switch (text) {
            case "" -> null;
            case "{}" -> new Node.Mapping(List.of(), 0);
            case "[]" -> new Node.Sequence(List.of(), 0);
            default -> new Node.Text(text, 0);
        };
    }

    private static Type argumentOf(Type generic) {
        return ((ParameterizedType) generic).getActualTypeArguments()[0];
    }

    private static Reader readerOf(Type type, Key key, String name) {
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
            return new ListReader(readerOf(argumentOf(type), key, name));
        }
        if (type instanceof ParameterizedType generic
                && generic.getRawType().equals(Map.class)
                && argumentOf(type).equals(String.class)) {
            return new MapReader(readerOf(generic.getActualTypeArguments()[1], key, name));
        }
        Reader reader = type instanceof Class<?> plain ? plainReaderOf(plain, key, name) : null;
        if (reader == null) {
            throw new PluginException("the key " + name + " has the type " + type + ", which cannot be read");
        }
        return reader;
    }

    private static @Nullable Reader plainReaderOf(Class<?> type, Key key, String name) {
        if (type == double.class || type == Double.class) {
            return NumberReader.of(key, false);
        }
        if (type == int.class || type == Integer.class) {
            return NumberReader.of(key, true);
        }
        if (type == boolean.class || type == Boolean.class) {
            return NameReader.oneOf("value", List.of(false, true));
        }
        if (type == String.class) {
            return new NameReader("a text", text -> text, "", null, List::of);
        }
        if (type.isEnum()) {
            return NameReader.oneOf(name, List.of(type.getEnumConstants()));
        }
        return type.isRecord() ? RecordReader.of(type) : MaterialKeys.readerOf(type);
    }
}
