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

/** Reads a mapping into a record, and finds its unknown, repeated and missing keys. */
final class RecordReader implements Reader {
    private static final ClassValue<RecordReader> READERS = new ClassValue<>() {
        @Override
        protected RecordReader computeValue(Class<?> type) {
            return new RecordReader(type);
        }
    };

    private final Constructor<?> constructor;
    private final List<RecordField> fields;
    private final Set<String> names = new LinkedHashSet<>();

    private RecordReader(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        fields = Arrays.stream(components).map(RecordField::of).toList();
        for (RecordField field : fields) {
            names.addAll(field.key().inline() ? ((RecordReader) field.reader()).names : Set.of(field.name()));
        }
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
            if (field.key().inline()) {
                described.addAll(((RecordReader) field.reader()).shape().fields());
            } else {
                described.add(new Shape.Field(
                        field.name(),
                        field.key().doc(),
                        field.reader().shape(),
                        field.absent() == null && field.fallback() == null,
                        field.key().orElse()));
            }
        }
        return new Shape.Block(described);
    }

    Set<String> names() {
        return names;
    }

    @Override
    public Object read(Node node, KeyPath path, FaultLog log) {
        if (!(node instanceof Node.Mapping keys)) {
            return rejectKind(node, path, log, "keys (" + String.join(", ", names) + ")");
        }
        Binder.checkKeys(keys, path, names, Set.of(), log);
        return readFields(keys, path, log);
    }

    /** Takes its own keys from the mapping and ignores the rest. */
    Object readFields(Node.Mapping keys, KeyPath path, FaultLog log) {
        Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            RecordField field = fields.get(i);
            values[i] = field.key().inline()
                    ? ((RecordReader) field.reader()).readFields(keys, path, log)
                    : field.read(keys, path, log);
        }
        return create(values);
    }

    @Override
    public Object unknown() {
        return create(fields.stream().map(RecordField::unknown).toArray());
    }

    private Object create(Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new PluginException("cannot create " + constructor.getName() + ": " + e.getCause(), e);
        }
    }
}
