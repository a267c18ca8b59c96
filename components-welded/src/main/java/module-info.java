import org.jspecify.annotations.NullMarked;

/** Welds, the column's and the beam's components, stiffeners, and the welded beam-to-column joint. */
@NullMarked
module org.eurojoint.welded {
    requires transitive org.eurojoint.core;

    exports org.eurojoint.welded;
    exports org.eurojoint.welded.component to
            org.eurojoint.bolted;
    exports org.eurojoint.welded.drawing to
            org.eurojoint.bolted;
    exports org.eurojoint.welded.geometry to
            org.eurojoint.bolted;
    exports org.eurojoint.welded.group to
            org.eurojoint.bolted;
    exports org.eurojoint.welded.input to
            org.eurojoint.bolted;
    exports org.eurojoint.welded.moment to
            org.eurojoint.bolted;
    exports org.eurojoint.welded.rules to
            org.eurojoint.bolted;
    exports org.eurojoint.welded.weld to
            org.eurojoint.bolted;

    opens org.eurojoint.welded.input to
            org.eurojoint.core;
    opens org.eurojoint.welded.assembly to
            com.google.guice;
    opens org.eurojoint.welded.component to
            com.google.guice;
    opens org.eurojoint.welded.weld to
            com.google.guice;

    provides org.eurojoint.spi.RuleProvider with
            org.eurojoint.welded.rules.WeldedRules;
    provides org.eurojoint.spi.Assembly with
            org.eurojoint.welded.assembly.WeldedAssembly,
            org.eurojoint.welded.assembly.WeldGroupAssembly;
    provides org.eurojoint.spi.Component with
            org.eurojoint.welded.component.BeamFlangeInCompression,
            org.eurojoint.welded.component.BeamWebAtHaunchToe,
            org.eurojoint.welded.component.ColumnWebInCompression,
            org.eurojoint.welded.component.ColumnWebInTension,
            org.eurojoint.welded.component.CompressionStiffener,
            org.eurojoint.welded.component.DiagonalStiffener,
            org.eurojoint.welded.component.StiffenedPanelFrame,
            org.eurojoint.welded.component.TensionStiffener,
            org.eurojoint.welded.component.WebPanelInShear,
            org.eurojoint.welded.component.WeldedColumnFlangeInBending;
}
