package org.eurojoint.hollow.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eurojoint.common.Structured;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Strength;
import org.jspecify.annotations.Nullable;

/** The tubes on offer for each group of a truss. A group that offers no choice has its one tube whatever the design. */
final class GroupOptions {
    private record Tube(TrussInput.Group group, HollowSection section, Strength strength) {}

    private final Frame frame;
    private final List<TrussInput.Line> lines;
    private final List<String> groups;
    private final int[] partOfGroup;
    private final int[] groupOfBar;
    private final List<List<Tube>> tubes = new ArrayList<>();
    private final List<BitSet> outOfRange = new ArrayList<>();
    // Filled on demand. Threads may race, but they write equal, immutable values.
    private final @Nullable SizedBar[][] sized;

    GroupOptions(Frame frame, Structured.Catalogue<TrussInput> catalogue, List<TrussInput.Combination> loads) {
        this.frame = frame;
        TrussInput input = catalogue.withOption(0);
        lines = SizedBar.linesOf(input, loads);
        groups = List.copyOf(input.groups().keySet());
        partOfGroup = groups.stream()
                .mapToInt(group -> catalogue.parts().indexOf(TrussAssembly.GROUPS + group))
                .toArray();
        groupOfBar = frame.bars().stream()
                .mapToInt(bar -> groups.indexOf(bar.group()))
                .toArray();
        for (int group = 0; group < groups.size(); group++) {
            List<Tube> own = new ArrayList<>();
            BitSet refused = new BitSet();
            for (int option = 0; option < (partOfGroup[group] < 0 ? 1 : catalogue.size(partOfGroup[group])); option++) {
                String name = groups.get(group);
                TrussInput.Group given = Objects.requireNonNull(
                        catalogue.withOption(option).groups().get(name));
                HollowSection section = given.tube();
                if (!catalogue.passes(
                        request -> own.add(new Tube(given, section, request.strength(given.steel(), section, name))))) {
                    own.add(new Tube(given, section, new Strength(0, 0, 0)));
                    refused.set(option);
                }
            }
            tubes.add(own);
            outOfRange.add(refused);
        }
        sized = new SizedBar[groupOfBar.length][];
        for (int bar = 0; bar < groupOfBar.length; bar++) {
            sized[bar] = new SizedBar[tubes.get(groupOfBar[bar]).size()];
        }
    }

    int groupCount() {
        return groups.size();
    }

    int groupOf(int bar) {
        return groupOfBar[bar];
    }

    double lengthOf(int group) {
        return frame.lengthOf(groups.get(group));
    }

    String nameOf(int group) {
        return groups.get(group);
    }

    /** Negative for a group that offers no choice. */
    int partOf(int group) {
        return partOfGroup[group];
    }

    int size(int group) {
        return tubes.get(group).size();
    }

    int optionOf(int group, int[] design) {
        return partOfGroup[group] < 0 ? 0 : design[partOfGroup[group]];
    }

    double area(int group, int option) {
        return tubes.get(group).get(option).section().area();
    }

    /** Whether the steel's strengths are known for the tube. */
    boolean hasStrengths(int bar, int[] design) {
        return !outOfRange.get(groupOfBar[bar]).get(optionOf(groupOfBar[bar], design));
    }

    SizedBar bar(int bar, int[] design) {
        int option = optionOf(groupOfBar[bar], design);
        SizedBar known = sized[bar][option];
        if (known == null) {
            Tube tube = tubes.get(groupOfBar[bar]).get(option);
            known = SizedBar.of(bar, frame, lines, tube.group(), tube.section(), tube.strength());
            sized[bar][option] = known;
        }
        return known;
    }

    List<SizedBar> bars(int[] design) {
        return IntStream.range(0, groupOfBar.length)
                .mapToObj(bar -> bar(bar, design))
                .toList();
    }
}
