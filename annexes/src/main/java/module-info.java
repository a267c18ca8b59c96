import org.jspecify.annotations.NullMarked;

/** National annexes, written against the exported API alone, as any outsider's would be. It exports nothing. */
@NullMarked
module org.eurojoint.annexes {
    requires org.eurojoint.core;

    provides org.eurojoint.spi.NationalAnnex with
            org.eurojoint.annexes.Belgium,
            org.eurojoint.annexes.Finland,
            org.eurojoint.annexes.France,
            org.eurojoint.annexes.Germany,
            org.eurojoint.annexes.Italy,
            org.eurojoint.annexes.Norway,
            org.eurojoint.annexes.Poland,
            org.eurojoint.annexes.UnitedKingdom;
}
