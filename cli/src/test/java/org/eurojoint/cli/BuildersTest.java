package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eurojoint.Eurojoint;
import org.eurojoint.JointBuilder;
import org.eurojoint.bolted.Backing;
import org.eurojoint.bolted.Bolts;
import org.eurojoint.bolted.Cleats;
import org.eurojoint.bolted.EndPlateJoint;
import org.eurojoint.bolted.EndPlateSplice;
import org.eurojoint.bolted.ExtensionRib;
import org.eurojoint.bolted.FlangeBolts;
import org.eurojoint.bolted.FlangeCleatJoint;
import org.eurojoint.bolted.Options;
import org.eurojoint.bolted.Plate;
import org.eurojoint.bolted.Prying;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;
import org.eurojoint.report.Report;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Parameter;
import org.eurojoint.spi.Edition;
import org.eurojoint.welded.Frame;
import org.eurojoint.welded.Haunch;
import org.eurojoint.welded.Interaction;
import org.eurojoint.welded.LoadCase;
import org.eurojoint.welded.Member;
import org.eurojoint.welded.Stiffener;
import org.eurojoint.welded.WebPlates;
import org.eurojoint.welded.WeldMethod;
import org.eurojoint.welded.Welds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A builder reaches every key of a file: both give the same report. */
class BuildersTest {
    private static final Steel S275 = Steel.named("S275");

    @TempDir
    Path folder;

    private void assertSame(JointBuilder<?> builder, String yaml) throws IOException {
        JointResult result = Eurojoint.load().check(builder.name("j").build());
        assertThat(result.faults()).isEmpty();
        StringWriter json = new StringWriter();
        Report report = Report.json(json);
        report.add(result);
        report.finish();
        assertThat(json.toString())
                .isEqualTo(Run.of(
                                "check",
                                Files.writeString(folder.resolve("j.yaml"), yaml)
                                        .toString(),
                                "--format",
                                "json")
                        .out());
    }

    @Test
    void endPlate() throws IOException {
        Stiffener pair = Stiffener.of(15, 110).steel(S275).weld(8).fitted(false);
        ExtensionRib rib = ExtensionRib.of(12, 180).steel(S275).weld(6);
        assertSame(
                EndPlateJoint.builder()
                        .edition(Edition.EN_2005)
                        .annex("recommended")
                        .factor(Parameter.GAMMA_M0, 1.05)
                        .column(Member.of("HEA 260", "S355").above(120).stress(260))
                        .beam(Member.of("IPE 400", "S355").slope(5))
                        .haunch(Haunch.of(300, 1500)
                                .section(ISection.named("IPE 450"))
                                .weldsChecked(true)
                                .steel(Steel.of(355, 470)))
                        .plate(Plate.of(20, 230, "S355")
                                .above(95)
                                .below(95)
                                .ribAbove(rib)
                                .ribBelow(rib))
                        .bolts(Bolts.of("M24", "10.9")
                                .gauge(120)
                                .rows(-50, 70)
                                .shearRows(630, 750)
                                .reverseRows(750)
                                .elongationLength(70)
                                .preloaded(true)
                                .exposed(true)
                                .wrench(50))
                        .welds(Welds.of(0, 6)
                                .bottomFlange(4)
                                .buttFlanges(true)
                                .contact(false)
                                .method(WeldMethod.SIMPLIFIED))
                        .tensionStiffener(pair)
                        .compressionStiffener(pair)
                        .diagonalStiffener(pair)
                        .webPlates(WebPlates.of(10, 180, 1100).sides(2).weld(8).steel(S275))
                        .backingPlates(Backing.of(10, 100, 120).steel(S275))
                        .options(Options.defaults()
                                .alpha(6)
                                .tStubMethod(2)
                                .bearingWidth(44)
                                .prying(Prying.BY_LENGTH))
                        .interaction(Interaction.LINEAR)
                        .beta(0.8)
                        .frame(Frame.unbraced(8000).storeyHeight(3500))
                        .opposite(EndPlateJoint.builder().welds(9, 6))
                        .load(LoadCase.named("a")
                                .moment(Moment.kNm(-100))
                                .shear(Force.kN(50))
                                .axial(Force.kN(300))
                                .opposite(Moment.kNm(60), Force.kN(40), Force.kN(-20))
                                .column(Force.kN(-2000), Moment.kNm(90))),
                """
                type: end-plate
                factors: {gamma_M0: 1.05}
                column: {section: HEA 260, steel: S355, above: 120, stress: 260}
                beam: {section: IPE 400, steel: S355, slope: 5}
                haunch: {depth: 300, length: 1500, section: IPE 450, steel: {fy: 355, fu: 470}, welds_checked: true}
                plate: {thickness: 20, width: 230, above: 95, below: 95, steel: S355,
                  rib_above: &rib {thickness: 12, length: 180, steel: S275, weld: 6}, rib_below: *rib}
                bolts: {size: M24, class: 10.9, gauge: 120, rows: [-50, 70], shear_rows: [630, 750], reverse_rows: [750],
                  elongation_length: 70, preloaded: true, exposed: true, wrench: 50}
                welds: {flange: 0, web: 6, bottom_flange: 4, butt_flanges: true, contact: false, method: simplified}
                stiffeners: {tension: &pair {thickness: 15, width: 110, steel: S275, weld: 8, fitted: false}, compression: *pair, diagonal: *pair}
                web_plates: {thickness: 10, width: 180, length: 1100, sides: 2, weld: 8, steel: S275}
                backing_plates: {thickness: 10, width: 100, overhang: 120, steel: S275}
                options: {alpha: 6, t_stub_method: 2, d_w: 44, prying: by-length}
                beta: 0.8
                interaction: linear
                frame: {span: 8000, braced: false, storey_height: 3500}
                opposite: {welds: {flange: 9, web: 6}}
                loads: [{name: a, M: -100, V: 50, N: 300, M2: 60, V2: 40, N2: -20, N_column: -2000, M_column: 90}]
                """);
    }

    @Test
    void flangeCleats() throws IOException {
        assertSame(
                FlangeCleatJoint.builder()
                        .column("HEB 200", "S275")
                        .beam("IPE 300", "S275")
                        .cleats(Cleats.of(15, 12, "S275")
                                .legs(90, 150)
                                .length(180)
                                .gap(5))
                        .bolts(Bolts.of("M20", "8.8").gauge(100).offset(50))
                        .beamBolts(FlangeBolts.rows(2).offset(55).pitch(60).gauge(80))
                        .backingPlates(Backing.of(10, 76, 100))
                        .options(Options.defaults().tStubMethod(2)),
                """
                type: flange-cleat
                column: {section: HEB 200, steel: S275}
                beam: {section: IPE 300, steel: S275}
                cleats: {thickness: 15, root_radius: 12, column_leg: 90, beam_leg: 150, length: 180, gap: 5, steel: S275}
                bolts: {size: M20, class: 8.8, gauge: 100, offset: 50}
                beam_bolts: {rows: 2, offset: 55, pitch: 60, gauge: 80}
                backing_plates: {thickness: 10, width: 76, overhang: 100}
                options: {t_stub_method: 2}
                """);
    }

    @Test
    void columnSplice() throws IOException {
        assertSame(
                EndPlateSplice.builder()
                        .column("HEB 240", "S355")
                        .plate(Plate.of(25, 260, "S355"))
                        .bolts(Bolts.of("M24", "8.8").gauge(120).rows(65).shearRows(175))
                        .welds(10, 6)
                        .frame(Frame.braced(4000)),
                """
                type: end-plate-splice
                column: {section: HEB 240, steel: S355}
                plate: {thickness: 25, width: 260, steel: S355}
                bolts: {size: M24, class: 8.8, gauge: 120, rows: [65], shear_rows: [175]}
                welds: {flange: 10, web: 6}
                frame: {span: 4000, braced: true}
                """);
    }
}
