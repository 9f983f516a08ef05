"""caudal red, end to end."""
import json

import openpyxl
from e2e import Case, main, pdf_text, shared

MODEL = """[TITLE]
Sector "Añil" {{ x }}
[JUNCTIONS]
Añil 10 100
B"2 20 50
[RESERVOIRS]
R 150
[TANKS]
T 120 5 0 10 40
[PIPES]
P1 R Añil 1000 6 130
P2 Añil B"2 1000 4 130
P3 B"2 T 1000 4 130
[TIMES]
Duration 2:00
[QUALITY]
R 1
"""


class Network(Case):
    def model(self, text=MODEL, encoding="cp1252"):
        path = self.scratch / "mi red: 1.inp"
        path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
        return path

    def test_json_is_metric_whatever_the_units_and_the_encoding(self):
        runs = [self.caudal("red", self.model(encoding=e), "--json") for e in ("cp1252", "utf-8-sig", "utf-16")]
        self.assertEqual(len({run.stdout for run in runs}), 1)
        self.assertIn("se omite [QUALITY]", runs[0].stderr)
        (step,) = json.loads(runs[0].stdout)["tiempos"]
        self.assertAlmostEqual(step["nudos"]["R"]["carga"], 45.72)
        flows = {name: link["caudal"] for name, link in step["tramos"].items()}
        self.assertAlmostEqual(flows["P1"] - flows["P2"], 6.309, places=3)  # 100 gpm
        self.assertEqual(set(step["nudos"]), {"Añil", 'B"2', "R", "T"})

    def test_the_period_has_every_report_time(self):
        result = json.loads(self.caudal("red", self.model(), "--json", "--periodo").stdout)
        self.assertEqual([step["t"] for step in result["tiempos"]], [0, 3600, 7200])

    def test_a_cut_off_demand_is_no_result(self):
        model = self.model(MODEL + "[STATUS]\nP2 Closed\nP3 Closed\n")
        run = self.caudal("red", model, "-o", self.scratch / "out", status=(2,))
        self.assertEqual(run.stdout, "")
        self.assertIn('la demanda del nudo «B"2»', run.stderr)
        self.assertFalse((self.scratch / "out").exists())
        result = json.loads(self.caudal("red", model, "--json", status=(2,)).stdout)
        self.assertFalse(result["valido"])
        self.assertIsNone(result["tiempos"][0]["nudos"]['B"2']["carga"])

    def test_the_report_and_a_workbook_that_checks_the_solution(self):
        out = self.scratch / "out"
        self.caudal("red", self.model(), "--periodo", "-o", out)
        text = pdf_text(out / "informe.pdf")
        for part in ('Sector "Añil" {{ x }}', "Resultados en los nudos", "Tanques durante el periodo"):
            self.assertIn(part, text)
        book = openpyxl.load_workbook(out / "calculos.xlsx")
        formulas = [c.value for sheet in book for row in sheet.iter_rows() for c in row if c.data_type == "f"]
        self.assertGreaterEqual(sum("ABS(" in formula for formula in formulas), 9)

    def test_a_town_still_gives_a_short_report(self):
        out = self.scratch / "out"
        self.caudal("red", shared("networks/exnet.inp"), "-o", out)
        text = pdf_text(out / "informe.pdf")
        self.assertIn("Nudos de menor presión", text)
        self.assertLess(len(text), 20000)


main()
