package org.eurojoint.result;

import java.util.List;
import java.util.Map;
import org.eurojoint.trace.Step;

/** What a joint and a load case both yield. */
public interface Result extends Values {
    String name();

    Status status();

    /** The tables that have rows, in the order in which they were found. */
    Map<TableKey, List<Values>> tables();

    /** The rows of one table; none if there is no such table. */
    default List<Values> table(TableKey key) {
        return tables().getOrDefault(key, List.of());
    }

    List<Check> checks();

    /** Remarks. They leave the status alone. */
    List<String> notes();

    /** Its own steps of the calculation; empty unless {@link Detail#TRACED} was asked for. */
    List<Step> steps();
}
