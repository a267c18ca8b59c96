package org.eurojoint.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eurojoint.Joint;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Fault;
import org.eurojoint.result.Figure;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.ModuleVersion;
import org.eurojoint.result.ParameterValue;
import org.eurojoint.result.Status;
import org.eurojoint.result.TableKey;
import org.eurojoint.result.Value;
import org.eurojoint.result.Values;
import org.eurojoint.trace.Step;

/** The result for input that cannot be read or built. */
public record RejectedJoint(String name, String type, String edition, String annex, List<Fault> faults)
        implements JointResult {
    @Override
    public Status status() {
        return Status.INVALID;
    }

    @Override
    public List<Value> values() {
        return List.of();
    }

    @Override
    public Map<TableKey, List<Values>> tables() {
        return Map.of();
    }

    @Override
    public List<Check> checks() {
        return List.of();
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public List<CaseResult> cases() {
        return List.of();
    }

    @Override
    public List<ParameterValue> parameters() {
        return List.of();
    }

    @Override
    public List<Step> steps() {
        return List.of();
    }

    @Override
    public Optional<Joint> input() {
        return Optional.empty();
    }

    @Override
    public List<Figure> figures() {
        return List.of();
    }

    @Override
    public List<ModuleVersion> modules() {
        return List.of();
    }
}
