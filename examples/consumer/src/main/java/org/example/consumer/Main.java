package org.example.consumer;

import org.eurojoint.Eurojoint;
import org.eurojoint.Joint;
import org.eurojoint.welded.MomentJoint;
import org.eurojoint.welded.WeldedJoint;

/** Prints one joint's resistance, and the joint types that are installed. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Eurojoint eurojoint = Eurojoint.load();
        Joint joint = WeldedJoint.builder()
                .column("HEB 200", "S235")
                .beam("IPE 300", "S235")
                .welds(6, 5)
                .build();
        System.out.println(eurojoint.check(joint).get(MomentJoint.M_J_RD) + " " + eurojoint.jointTypes());
    }
}
