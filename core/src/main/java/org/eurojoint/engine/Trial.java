package org.eurojoint.engine;

import java.util.List;
import java.util.Optional;
import org.eurojoint.binding.Binder;
import org.eurojoint.binding.FaultLog;
import org.eurojoint.binding.KeyPath;
import org.eurojoint.common.Screen;
import org.eurojoint.document.JointDocument;
import org.eurojoint.document.Node;
import org.eurojoint.result.Detail;
import org.eurojoint.result.Fault;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Sizing;

/** Tries variants of one joint under one design basis, with the code of {@link JointCheck} but only as far as a verdict needs. */
public final class Trial<I extends Record, L extends Record> {
    private final Assembly<I, L> assembly;
    private final Wiring.JointType type;
    private final Wiring wiring;
    private final JointDocument document;
    private final List<L> loads;
    private final FaultLog variants;

    Trial(Assembly<I, L> assembly, Wiring.JointType type, Wiring wiring, JointDocument document, List<L> loads) {
        this.assembly = assembly;
        this.type = type;
        this.wiring = wiring;
        this.document = document;
        this.loads = loads;
        variants = new FaultLog(document);
    }

    public Optional<Sizing<I, L>> sizing() {
        return assembly instanceof Sizing<I, L> sizing ? Optional.of(sizing) : Optional.empty();
    }

    public Trial<I, L> with(Assembly<I, L> other) {
        return new Trial<>(other, type, wiring, document, loads);
    }

    public List<L> loads() {
        return loads;
    }

    /** What cannot even be read. */
    public List<Fault> misreadings(Node.Mapping keys) {
        FaultLog log = new FaultLog(document);
        Binder.read(assembly.inputType(), keys, KeyPath.ROOT, type.keys(), log);
        type.readInputs(keys, log);
        return log.byLine();
    }

    public I read(Node.Mapping keys) {
        return Binder.readSome(assembly.inputType(), keys, KeyPath.ROOT, variants);
    }

    public boolean passes(Node.Mapping keys, Optional<Screen<I>> screen) {
        I input = read(keys);
        try {
            screen.ifPresent(quick -> quick.checkWhole(input, request(keys, Ledger.verdictOnly())));
            assembly.validate(input, (key, message) -> {
                throw new Objection();
            });
            Ledger verdict = Ledger.verdictOnly();
            Assembly.LoadCheck<L> check = assembly.analyse(input, request(keys, verdict));
            loads.forEach(load -> check.check(load, verdict));
            return true;
        } catch (Objection e) {
            return false;
        }
    }

    public boolean admits(Screen<I> screen, Node.Mapping keys, Screen.Parts parts) {
        try {
            screen.check(read(keys), parts, request(keys, Ledger.verdictOnly()));
            return true;
        } catch (Objection e) {
            return false;
        }
    }

    private AssemblyRequest request(Node.Mapping keys, Ledger ledger) {
        return new EngineRequest(ledger, Detail.BRIEF, wiring, type.components(), type.readInputs(keys, variants));
    }
}
