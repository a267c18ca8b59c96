package org.eurojoint.engine;

import java.util.Optional;
import org.eurojoint.document.KeyEditor;
import org.eurojoint.document.Node;
import org.eurojoint.result.Assumption;

/** An assumption as a joint type declared it. {@code block} is where the part that declared it may have keys of its own, or empty. */
record DeclaredAssumption(Assumption assumption, String block) {
    /** Under the key that this joint would have to give; empty if it gives that key. */
    Optional<Assumption> in(Node.Mapping keys) {
        String topLevel = assumption.key().split("[.\\[]", 2)[0];
        Assumption placed =
                block.isEmpty() || KeyEditor.find(keys, block + "." + topLevel).isEmpty() ? assumption : inBlock();
        return KeyEditor.find(keys, placed.key()).isPresent() ? Optional.empty() : Optional.of(placed);
    }

    private Assumption inBlock() {
        Assumption moved = Assumption.of(block + "." + assumption.key(), assumption.assumed());
        for (Assumption.Setting setting : assumption.adverse()) {
            moved = moved.withAdverseAt(block + "." + setting.key(), setting.value());
        }
        return moved;
    }
}
