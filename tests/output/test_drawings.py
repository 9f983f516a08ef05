"""The files under planos/, as ezdxf reads them."""

import re

import ezdxf
from e2e import SAMPLES, Case, main
from ezdxf import recover

A3_WIDTH, A1_WIDTH = 0.420, 0.841
TANK = """\
formato: 1
proyecto: {nombre: "Cañón \\\\P 100%%d ^J\\n0\\nEOF", autor: Ñusta Ω}
sistema:
  tanque: {tipo: tanque, cota: 100 m, volumen: 30 m3, diametro: 4 m}
"""


def texts(drawing):
    return [ezdxf.decode_dxf_unicode(text.plain_text()) for text in drawing.query("TEXT")]


class Drawings(Case):
    def audited(self, path):
        _, recovery = recover.readfile(path)
        drawing = ezdxf.readfile(path)
        for audit in (recovery, drawing.audit()):
            self.assertEqual([e.message for e in audit.errors + audit.fixes], [], path.name)
        return drawing

    def assert_true_to_its_scale(self, drawing):
        for text in texts(drawing):
            if stated := re.fullmatch(r"(?:H )?1:([\d\s]+).*\((A\d)\)", text):
                scale = int(re.sub(r"\s", "", stated[1]))
                width = drawing.header["$EXTMAX"][0] - drawing.header["$EXTMIN"][0]
                paper = A1_WIDTH if stated[2] == "A1" else A3_WIDTH
                self.assertAlmostEqual(width / scale, paper, places=5)
                return True
        return False

    def test_every_sheet_of_every_sample_passes_the_audit(self):
        scaled = 0
        for sample in SAMPLES:
            for path in sorted(self.generate(sample, into=sample.name).glob("planos/*.dxf")):
                with self.subTest(sample=sample.name, sheet=path.name):
                    drawing = self.audited(path)
                    used = {entity.dxf.layer for entity in drawing.modelspace()}
                    self.assertLessEqual(used, {layer.dxf.name for layer in drawing.layers})
                    self.assertLess({"MARCO", "ROTULO"}, used)
                    scaled += self.assert_true_to_its_scale(drawing)
        self.assertGreater(scaled, len(SAMPLES))

    def test_a_tank_measures_what_was_asked_and_names_stay_text(self):
        (self.scratch / "proyecto.yaml").write_text(TANK)
        drawing = self.audited(self.generate(self.scratch) / "planos" / "tanque-seccion.dxf")
        radii = [circle.dxf.radius for circle in drawing.query("CIRCLE[layer=='CONCRETO']")]
        self.assertAlmostEqual(min(radii), 2)
        self.assertIn("Cañón \\P 100% %d ^J", " ".join(texts(drawing)))
        self.assertIn("Ñusta Ω", texts(drawing))


if __name__ == "__main__":
    main()
