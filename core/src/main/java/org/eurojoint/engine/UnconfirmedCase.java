package org.eurojoint.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Status;
import org.eurojoint.result.TableKey;
import org.eurojoint.result.Value;
import org.eurojoint.result.Values;
import org.eurojoint.trace.Step;

/** A load case that holds, on a joint whose pass relies on an assumption and is therefore withheld. */
record UnconfirmedCase(CaseResult checked) implements CaseResult {
    @Override
    public Status status() {
        return Status.INCOMPLETE;
    }

    @Override
    public String name() {
        return checked.name();
    }

    @Override
    public Optional<Check> governing() {
        return checked.governing();
    }

    @Override
    public List<Value> values() {
        return checked.values();
    }

    @Override
    public Map<TableKey, List<Values>> tables() {
        return checked.tables();
    }

    @Override
    public List<Check> checks() {
        return checked.checks();
    }

    @Override
    public List<String> notes() {
        return checked.notes();
    }

    @Override
    public List<Step> steps() {
        return checked.steps();
    }
}
