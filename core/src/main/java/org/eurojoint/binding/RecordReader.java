package org.eurojoint.binding;

import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eurojoint.PluginException;
import org.eurojoint.document.Node;
import org.jspecify.annotations.Nullable;

/** Reads a mapping into a record, and finds its unknown, repeated and missing keys. */
final class RecordReader implements Reader {
    private static final ClassValue<RecordReader> READERS = new ClassValue<>() {
        @Override
        protected RecordReader computeValue(Class<?> type) {
            return new RecordReader(type);
        }
    };

    private final Constructor<?> constructor;
    private final RecordField[] fields;

    /** Each key's place among all of them, with those of inline records spelled out. */
    private final KeyIndex index;

    private final int size;

    /** What each field is when its key is absent; null where it is needed, or inline. */
    private final @Nullable Object[] defaults;

    private RecordReader(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        fields = Arrays.stream(components).map(RecordField::of).toArray(RecordField[]::new);
        LinkedHashSet<String> names = new LinkedHashSet<>();
        for (RecordField field : fields) {
            for (String name : field.inline() == null
                    ? Set.of(field.name())
                    : field.inline().names()) {
                if (!names.add(name)) {
                    throw new PluginException(type.getName() + " has the key '" + name + "' twice");
                }
            }
        }
        index = new KeyIndex(names);
        size = names.size();
        defaults = Arrays.stream(fields)
                .map(field -> field.inline() == null ? field.absent() : null)
                .toArray();
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException | InaccessibleObjectException e) {
            throw new PluginException(
                    "cannot read into " + type.getName() + ": open its package to org.eurojoint.core", e);
        }
    }

    static RecordReader of(Class<?> type) {
        return READERS.get(type);
    }

    @Override
    public Shape.Block shape() {
        List<Shape.Field> described = new ArrayList<>();
        for (RecordField field : fields) {
            described.addAll(
                    field.inline() == null
                            ? List.of(field.describe())
                            : field.inline().shape().fields());
        }
        return new Shape.Block(described);
    }

    Set<String> names() {
        return index.names();
    }

    @Override
    public Object read(Node node, KeyPath path, FaultLog log) {
        return node instanceof Node.Mapping keys
                ? read(keys, path, Set.of(), log)
                : rejectKind(node, path, log, "keys (" + String.join(", ", names()) + ")");
    }

    /** Without {@code alsoKnown}, it takes its own keys and ignores the rest. */
    Object read(Node.Mapping keys, KeyPath path, @Nullable Set<String> alsoKnown, FaultLog log) {
        Object value = keys.recall(this, alsoKnown);
        if (value == null) {
            int faults = log.size();
            value = readAnew(keys, path, alsoKnown, log);
            if (log.size() == faults) {
                keys.remember(this, alsoKnown, value);
            }
        }
        return value;
    }

    private Object readAnew(Node.Mapping keys, KeyPath path, @Nullable Set<String> alsoKnown, FaultLog log) {
        @Nullable Node[] given = new Node[size];
        boolean suspect = false;
        int others = 0;
        for (int i = 0; i < keys.size(); i++) {
            Node.Entry entry = keys.entry(i);
            int place = index.placeOf(entry.key());
            if (place < 0) {
                // Two keys with one bit may be one key twice.
                int bit = 1 << entry.key().hashCode();
                suspect |= alsoKnown != null && ((others & bit) != 0 || !alsoKnown.contains(entry.key()));
                others |= bit;
            } else if (given[place] == null) {
                given[place] = entry.value();
            } else {
                suspect = true;
            }
        }
        if (suspect && alsoKnown != null) {
            Binder.checkKeys(keys, path, names(), alsoKnown, log);
        }
        return fill(given, 0, keys.line(), path, log);
    }

    private Object fill(@Nullable Node[] given, int first, int line, KeyPath path, FaultLog log) {
        @Nullable Object[] values = defaults.clone();
        int place = first;
        for (int i = 0; i < values.length; i++) {
            if (values[i] != null && given[place] == null) {
                place++;
                continue;
            }
            RecordReader inline = fields[i].inline();
            values[i] = inline == null
                    ? fields[i].read(given[place], line, path, log)
                    : inline.fill(given, place, line, path, log);
            place += inline == null ? 1 : inline.size;
        }
        return create(values);
    }

    @Override
    public Object unknown() {
        return create(Arrays.stream(fields).map(RecordField::unknown).toArray());
    }

    private Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new PluginException("cannot create " + constructor.getName() + ": " + e.getCause(), e);
        }
    }
}
