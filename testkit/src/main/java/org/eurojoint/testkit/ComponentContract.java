package org.eurojoint.testkit;

import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eurojoint.Eurojoint;
import org.eurojoint.Joint;
import org.eurojoint.result.Detail;
import org.eurojoint.result.JointResult;
import org.eurojoint.spi.ComponentInfo;

/** The contract of a component. By default it is tried in end-plate joints, so the bolted module must be installed. */
public abstract class ComponentContract extends JointContract {
    /** The id in the component's own {@link ComponentInfo}. */
    protected abstract String id();

    /** Joints in which the component acts. */
    @Override
    protected Arbitrary<Joint> joints() {
        return Generators.momentJoints()
                .map(sample -> sample.endPlate()
                        .load(new KeyBlock().key("M", 50).key("V", 50).key("N", 100))
                        .build());
    }

    @Example
    public final void isInstalled() {
        Contracts.require(info().isPresent(), "no component '" + id() + "' is declared as a service");
    }

    @Property(seed = "2", tries = 10)
    public final void showsItsWorking(@ForAll("samples") Joint joint) {
        String title = info().orElseThrow().title();
        JointResult result = engine().check(joint, options().withDetail(Detail.TRACED));
        Contracts.require(
                result.trace().stream().anyMatch(step -> step.section().contains(title)),
                "'" + id() + "' recorded no step");
    }

    private Optional<ComponentInfo> info() {
        return engine().components().stream()
                .map(Eurojoint.InstalledComponent::info)
                .filter(info -> info.id().equals(id()))
                .findFirst();
    }
}
