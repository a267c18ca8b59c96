package org.eurojoint.binding;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.PluginException;
import org.eurojoint.document.JointDocument;
import org.eurojoint.document.Node;
import org.eurojoint.spi.Key;
import org.jspecify.annotations.Nullable;

/**
 * One component of an input record.
 *
 * @param absent the value of a key that may be left out
 * @param inline the reader of a record whose keys stand among those of the enclosing one
 */
record RecordField(
        String name,
        Key key,
        Reader reader,
        Wrap wrap,
        @Nullable Object absent,
        @Nullable RecordReader inline) {

    enum Wrap {
        NONE,
        OPTIONAL,
        OPTIONAL_DOUBLE
    }

    static RecordField of(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        if (key == null) {
            throw new PluginException(component.getDeclaringRecord().getName() + "." + component.getName()
                    + " lacks the annotation @Key");
        }
        String name = key.name().isEmpty() ? snakeCase(component.getName()) : key.name();
        if (component.getType() == OptionalDouble.class) {
            Reader number = NumberReader.of(key, false);
            return new RecordField(name, key, number, Wrap.OPTIONAL_DOUBLE, OptionalDouble.empty(), null);
        }
        if (component.getType() == Optional.class) {
            Reader inner = readerOf(argumentOf(component.getGenericType()), key, name);
            return new RecordField(name, key, inner, Wrap.OPTIONAL, Optional.empty(), null);
        }
        Reader reader = readerOf(component.getGenericType(), key, name);
        return new RecordField(
                name,
                key,
                reader,
                Wrap.NONE,
                defaultOf(reader, key.orElse(), name),
                key.inline() ? (RecordReader) reader : null);
    }

    /** For a key that is needed and absent; {@code line} is that of the enclosing mapping. */
    Object miss(int line, KeyPath parent, FaultLog log) {
        log.add(parent.key(name), line, "missing: " + key.doc());
        return unknown();
    }

    Shape.Field describe() {
        return new Shape.Field(name, key.doc(), reader.shape(), absent == null, key.orElse());
    }

    Object read(Node node, KeyPath parent, FaultLog log) {
        // Most keys are numbers or names in good order, which need neither a path nor a dispatch.
        Object value = null;
        if (reader instanceof NumberReader number
                && node instanceof Node.Numeral given
                && number.takes(given.value())) {
            double base = number.unit().toBase(given.value());
            if (wrap == Wrap.OPTIONAL_DOUBLE) {
                return OptionalDouble.of(base);
            }
            value = base;
        } else if (reader instanceof NameReader names && node instanceof Node.Text given) {
            value = names.find(given.text());
        }
        if (value == null) {
            value = reader.read(node, parent.key(name), log);
        }
        return wrap == Wrap.NONE
                ? value
                : wrap == Wrap.OPTIONAL ? Optional.of(value) : OptionalDouble.of((Double) value);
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

    private static @Nullable Object defaultOf(Reader reader, String text, String name) {
        if (text.isEmpty()) {
            return null;
        }
        Node.Mapping none = new Node.Mapping(List.of(), 0);
        Node node =
                text.equals("{}") ? none : text.equals("[]") ? new Node.Sequence(List.of(), 0) : new Node.Text(text, 0);
        FaultLog log = new FaultLog(new JointDocument(none, "", ""));
        Object value = reader.read(node, KeyPath.ROOT.key(name), log);
        if (!log.isEmpty()) {
            throw new PluginException(
                    "a key's default is at fault: " + log.byLine().get(0));
        }
        return value;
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
