import org.jspecify.annotations.NullMarked;

/** The command line and the reading of joint files. It knows no joint type, and exports nothing. */
@NullMarked
module org.eurojoint.cli {
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;
    requires org.eurojoint.core;
    requires org.eurojoint.report;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    opens org.eurojoint.cli to
            info.picocli;
    opens org.eurojoint.cli.file to
            org.eurojoint.core;
}
