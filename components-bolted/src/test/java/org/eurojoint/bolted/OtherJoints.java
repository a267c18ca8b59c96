package org.eurojoint.bolted;

import java.util.ArrayList;
import java.util.List;
import org.eurojoint.JointBuilder;
import org.eurojoint.material.Concrete;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.welded.Filler;
import org.eurojoint.welded.LoadCase;
import org.eurojoint.welded.LongWeld;
import org.eurojoint.welded.Member;
import org.eurojoint.welded.PlaneLoad;
import org.eurojoint.welded.Stiffener;
import org.eurojoint.welded.WeldGroup;
import org.eurojoint.welded.WeldMethod;
import org.eurojoint.welded.WeldType;
import org.eurojoint.welded.WeldedJoint;

/** Bases, splices and groups that between them reach every formula of their types. */
final class OtherJoints {
    private static final Steel S275 = Steel.named("S275");

    private OtherJoints() {}

    static List<JointBuilder<?>> all() {
        List<JointBuilder<?>> joints = new ArrayList<>(bases());
        for (Category category : Category.values()) {
            joints.add(coverSplice(category));
            joints.add(boltGroup(category));
        }
        for (int bolts = 1; bolts <= 2; bolts++) {
            joints.add(BoltGroup.builder()
                    .bolts(ShearBolts.of("M16", "8.8"))
                    .grid(1, 0, bolts, 60)
                    .plate(GroupPlate.of(7, S275).left(40).top(35).angle(70, 50))
                    .plate(GroupPlate.of(10, S275))
                    .load(everyWay()));
        }
        for (LongWeld reduction : LongWeld.values()) {
            joints.add(WeldGroup.builder()
                    .part(12, S275)
                    .support(10, S275)
                    .weld(WeldType.FILLET, 4, 0, 0, 50, 2000)
                    .weld(WeldType.BUTT, 12, 100, 0, 300, 0)
                    .method(reduction == LongWeld.LAP ? WeldMethod.SIMPLIFIED : WeldMethod.DIRECTIONAL)
                    .longWeld(reduction)
                    .load(everyWay()));
        }
        for (Holes holes : List.of(Holes.SHORT_SLOT_X, Holes.LONG_SLOT_X)) {
            joints.add(BoltGroup.builder()
                    .bolts(ShearBolts.of("M16", "8.8").holes(holes).limitDeformation(true))
                    .grid(6, 60, 1, 0)
                    .plate(GroupPlate.of(10, S275).top(30))
                    .plate(GroupPlate.of(10, S275))
                    .load(PlaneLoad.named("across").force(Force.kN(0), Force.kN(100))));
        }
        joints.add(WeldGroup.builder()
                .part(12, Steel.named("S690"))
                .weld(WeldType.FILLET, 5, 0, 0, 200, 0)
                .filler(Filler.CLASS_46));
        joints.add(WeldedJoint.builder()
                .column("HEB 200", "S235")
                .beam("IPE 300", "S235")
                .welds(6, 4)
                .diagonalStiffener(Stiffener.of(12, 80).weld(4))
                .load(LoadCase.unnamed().moment(Moment.kNm(91))));
        joints.add(TStubJoint.builder()
                .flange(20, 200, 100, S275)
                .weldedWeb(12, 7)
                .bolts(Bolts.of("M20", "8.8").gauge(110).preloaded(true)));
        return joints;
    }

    private static PlaneLoad everyWay() {
        return PlaneLoad.named("all")
                .force(Force.kN(40), Force.kN(-90))
                .normal(Force.kN(60))
                .moment(Moment.kNm(3))
                .bending(Moment.kNm(4), Moment.kNm(1))
                .at(70, 20);
    }

    private static BoltGroup boltGroup(Category category) {
        ShearBolts bolts = ShearBolts.of("M20", "10.9")
                .preloaded(category, 0.4)
                .holes(Holes.OVERSIZED)
                .threadsInPlane(false)
                .packing(12)
                .countersunk(6);
        return BoltGroup.builder()
                .bolts(bolts)
                .grid(3, 70, 2, 80)
                .plate(GroupPlate.of(12, S275).left(45).top(40).bottom(50))
                .plate(GroupPlate.of(8, S275).pair().right(40))
                .load(everyWay()
                        .service(PlaneLoad.unnamed()
                                .force(Force.kN(30), Force.kN(-60))
                                .normal(Force.kN(40))));
    }

    private static CoverPlateSplice coverSplice(Category category) {
        return CoverPlateSplice.builder()
                .beam(Member.of("UB 457x191x67", "S275"))
                .gap(10)
                .bolts(ShearBolts.of("M20", "8.8").preloaded(category, 0.5))
                .flangeCovers(Covers.onFlanges(12, 180, S275)
                        .inner(10, 60)
                        .rows(3)
                        .offset(60)
                        .pitch(80)
                        .gauge(120)
                        .end(60))
                .webCovers(Covers.onWeb(10, 340, S275)
                        .rows(2)
                        .perRow(3)
                        .offset(70)
                        .pitch(85)
                        .gauge(120)
                        .end(50))
                .load(LoadCase.named("all")
                        .moment(Moment.kNm(200))
                        .shear(Force.kN(150))
                        .axial(Force.kN(150)));
    }

    private static List<BasePlate> bases() {
        List<BasePlate> bases = new ArrayList<>();
        for (int perSide = 2; perSide <= 3; perSide++) {
            BasePlate base = BasePlate.builder()
                    .column("HEB 240", "S355")
                    .plate(perSide == 2 ? 15 : 40, 400, 480, S275)
                    .anchors(Anchors.of("M24", "8.8")
                            .perSide(perSide)
                            .lever(180)
                            .gauge(130)
                            .embedment(300))
                    .welds(9, 5)
                    .foundation(
                            perSide == 2
                                    ? Foundation.of(Concrete.C30_37).block(1000, 900, 400)
                                    : Foundation.of(Concrete.C30_37)
                                            .block(1000, 900, 400)
                                            .bearingStrength(20))
                    .frame(8000, true);
            for (int axial = -900; axial <= 300; axial += 600) {
                base.load(LoadCase.named("case")
                        .axial(Force.kN(axial))
                        .moment(Moment.kNm(45))
                        .shear(Force.kN(80)));
            }
            bases.add(base);
        }
        bases.add(BasePlate.builder()
                .column("HEB 200", "S235")
                .plate(10, 300, 400, S275)
                .anchors(Anchors.of("M24", "5.6").lever(35).gauge(100))
                .welds(6, 5)
                .foundation(Foundation.of(Concrete.C25_30))
                .load(LoadCase.named("uplift").axial(Force.kN(100)).moment(Moment.kNm(0.1))));
        bases.add(BasePlate.builder()
                .column("HEB 200", "S235")
                .plate(30, 300, 400, S275)
                .anchors(Anchors.of("M24", "5.6").lever(150).gauge(180).embedment(300))
                .welds(6, 5)
                .foundation(Foundation.of(Concrete.C25_30).block(1400, 1200, 800))
                .load(LoadCase.named("light").axial(Force.kN(10)).shear(Force.kN(10))));
        return bases;
    }
}
