package org.eurojoint.springs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eurojoint.PluginException;
import org.eurojoint.spi.Component;
import org.eurojoint.spi.ComponentInfo;
import org.eurojoint.spi.ComponentRef;
import org.eurojoint.spi.Zone;
import org.jspecify.annotations.Nullable;

/** The components that can act in one joint type, arranged by the id that each serves. */
public final class ComponentSet {
    /** A component with its info, which is asked for once, and its place in the set. */
    record Member(Component component, ComponentInfo info, int index, int zones) {
        static Member of(Component component, int index) {
            ComponentInfo info = component.info();
            return new Member(
                    component,
                    info,
                    index,
                    info.zones().stream().mapToInt(Member::bit).sum());
        }

        @SuppressWarnings("EnumOrdinal") // a private mask
        private static int bit(Zone zone) {
            return 1 << zone.ordinal();
        }

        boolean actsIn(Zone zone) {
            return (zones & bit(zone)) != 0;
        }

        boolean isActive(List<Object> inputs) {
            return info.input()
                    .map(key -> inputs.stream().anyMatch(key.type()::isInstance))
                    .orElse(true);
        }
    }

    /** Everything that serves one id. Changes come in order: additions, then modifications, each by id. */
    record Slot(String id, @Nullable Member basic, @Nullable Member replacement, List<Member> changes) {
        /** The component that gives the spring in a joint with these inputs. */
        @Nullable
        Member source(List<Object> inputs) {
            if (replacement != null && replacement.isActive(inputs)) {
                return replacement;
            }
            return basic != null && basic.isActive(inputs) ? basic : null;
        }
    }

    /** A slot in one joint. {@code first} is where its id first stands, for one that is listed twice. */
    record Resolved(String id, int first, Member source, List<Member> changes) {}

    private static final int MOST_REMEMBERED = 64;

    private final List<Component> components;

    /** What each list of components resolves to where no component's key is given. An assembly has few such lists. */
    private volatile IdentityHashMap<List<ComponentRef>, Resolved[]> remembered = new IdentityHashMap<>();

    private final Map<String, Slot> slots = new HashMap<>();
    private final List<Slot> added = new ArrayList<>();

    public ComponentSet(List<Component> components) {
        Map<String, List<Member>> byServedId = new TreeMap<>();
        this.components = List.copyOf(components);
        for (int i = 0; i < components.size(); i++) {
            Member member = Member.of(components.get(i), i);
            ComponentInfo info = member.info();
            byServedId
                    .computeIfAbsent(info.target().orElse(info.id()), id -> new ArrayList<>())
                    .add(member);
        }
        byServedId.forEach((id, members) -> {
            List<Member> unasked = withRole(members, ComponentInfo.Role.ADDED);
            Member basic = first(unasked.isEmpty() ? withRole(members, ComponentInfo.Role.BASIC) : unasked);
            List<Member> changes = new ArrayList<>(withRole(members, ComponentInfo.Role.ADDS_TO));
            changes.addAll(withRole(members, ComponentInfo.Role.MODIFIES));
            Slot slot = new Slot(id, basic, first(withRole(members, ComponentInfo.Role.REPLACES)), changes);
            slots.put(id, slot);
            if (!unasked.isEmpty()) {
                added.add(slot);
            }
        });
    }

    public int size() {
        return components.size();
    }

    public Stream<Class<?>> classes(boolean[] wanted) {
        return IntStream.range(0, wanted.length)
                .filter(i -> wanted[i])
                .mapToObj(i -> components.get(i).getClass());
    }

    /** The slots that are asked for, then those that were added. */
    Resolved[] resolve(List<ComponentRef> asked, List<Object> inputs) {
        Resolved[] known = inputs.isEmpty() ? remembered.get(asked) : null;
        if (known != null) {
            return known;
        }
        List<Slot> found = slots(asked, inputs);
        List<String> ids = found.stream().map(Slot::id).toList();
        Resolved[] resolved = found.stream()
                .map(slot -> new Resolved(
                        slot.id(),
                        ids.indexOf(slot.id()),
                        Objects.requireNonNull(slot.source(inputs)),
                        slot.changes().stream()
                                .filter(change -> change.isActive(inputs))
                                .toList()))
                .toArray(Resolved[]::new);
        if (inputs.isEmpty() && remembered.size() < MOST_REMEMBERED) {
            IdentityHashMap<List<ComponentRef>, Resolved[]> more = new IdentityHashMap<>(remembered);
            more.put(asked, resolved);
            remembered = more;
        }
        return resolved;
    }

    private List<Slot> slots(List<ComponentRef> asked, List<Object> inputs) {
        List<Slot> resolved = new ArrayList<>();
        for (ComponentRef wanted : asked) {
            Slot slot = slots.get(wanted.id());
            if (slot == null || slot.source(inputs) == null) {
                throw new PluginException("nobody provides the component '" + wanted.id() + "', which this joint needs;"
                        + " add the module " + wanted.module());
            }
            resolved.add(slot);
        }
        for (Slot slot : added) {
            if (Objects.requireNonNull(slot.basic()).isActive(inputs)) {
                resolved.add(slot);
            }
        }
        return resolved;
    }

    private static List<Member> withRole(List<Member> members, ComponentInfo.Role role) {
        return members.stream()
                .filter(member -> member.info().role() == role)
                .sorted(Comparator.comparing(member -> member.info().id()))
                .toList();
    }

    private static @Nullable Member first(List<Member> members) {
        return members.isEmpty() ? null : members.get(0);
    }
}
