"""What a user types stays text in every output, whatever it would mean there."""

import csv
import json
import re
import subprocess

import ezdxf
import openpyxl
from openpyxl.formula import Tokenizer

import e2e
from e2e import pdf_text

TEXTS = ["=1+1", "{{ x }}", "*a*", "a\\Pb", 'a"b', "a'b;c", "[END]", "<b>&amp;", "@A1", "(a) \\)"]
NAME = " ".join(TEXTS) + "\nsegunda línea"
PROJECT = f"""formato: 1
proyecto: {{nombre: {json.dumps(NAME)}, moneda: USD}}
documento: expediente
poblacion: {{habitantes: 500, periodo: 2 años, crecimiento: {{tasa: 1 %}}}}
demanda: {{dotacion: 80 l/hab/d, factor_maximo_diario: 1.3, factor_maximo_horario: 2}}
sistema:
  tanque: {{tipo: tanque, nombre: {json.dumps(NAME)}, cota: 130 m, regulacion: 25 %}}
  red: {{tipo: red, desde: tanque, nudos: n.csv, tramos: t.csv, tuberia: {{serie: PVC SDR 26}}}}
costos: {{presupuesto: p.csv}}
"""


class UserText(e2e.Case):
    def table(self, name, header, rows):
        with open(self.scratch / name, "w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([header.split(), *rows])

    def test_names_of_projects_components_nodes_pipes_and_items(self):
        (self.scratch / "proyecto.yaml").write_text(PROJECT)
        nodes = [[text, 100, 100 * i, 0, 1] for i, text in enumerate(TEXTS)]
        self.table("n.csv", "nudo cota este norte lotes", nodes)
        self.table("t.csv", "tramo desde hasta", zip(TEXTS, TEXTS, TEXTS[1:]))
        items = [[i + 1, text, text, 1, 10] for i, text in enumerate([*TEXTS, NAME])]
        self.table("p.csv", "ítem descripción unidad cantidad precio", items)
        self.out = self.generate(self.scratch)
        for check in (self.json, self.pdf, self.workbooks, self.drawings, self.model):
            with self.subTest(check.__name__):
                check()

    def json(self):
        results = json.loads((self.out / "resultados.json").read_text())
        self.assertEqual(results["textos"]["proyecto.nombre"], NAME)
        self.assertEqual(results["textos"]["tanque.nombre"], NAME)

    def pdf(self):
        text = pdf_text(self.out / "informe.pdf")
        self.assertIn(" ".join(NAME.split()), text)
        rows = pdf_text_of_rows(self.out)
        for item in TEXTS:  # the description and the unit of a row of the budget
            self.assertIn(f"{item} {item} ", rows)

    def workbooks(self):
        texts = set()
        for path in self.out.glob("*.xlsx"):
            for sheet in openpyxl.load_workbook(path):
                for cell in (cell for row in sheet.iter_rows() for cell in row):
                    if cell.data_type == "s":
                        texts.add(cell.value)
                    elif cell.data_type == "f":
                        self.assert_no_text_is_code(cell.value)
        self.assertLessEqual({*TEXTS, NAME}, texts)

    def assert_no_text_is_code(self, formula):
        tokens = [token.value for token in Tokenizer(formula).items if token.subtype != "TEXT"]
        code = re.sub(r"'(?:[^']|'')*'!", "", "".join(tokens))
        self.assertNotRegex(code, r"^1\+1$|\{\{|@|\[END|&amp")

    def drawings(self):
        texts = set()
        for path in self.out.glob("planos/*.dxf"):
            drawing = ezdxf.readfile(path)
            self.assertEqual(len(drawing.audit().errors) + len(drawing.query("MTEXT")), 0)
            texts |= {text.dxf.text for text in drawing.query("TEXT")}
        for item in TEXTS:
            self.assertTrue(any(item in text for text in texts), item)

    def model(self):
        """EPANET's ids cannot hold every character, so only the network must be the same."""
        run = self.caudal("red", self.out / "red.inp", "--json")
        solved = json.loads(run.stdout)["tiempos"][0]
        self.assertEqual(len(solved["nudos"]), len(solved["tramos"]) + 1)
        self.assertGreaterEqual(len(solved["tramos"]), len(TEXTS) - 1)
        self.assertLessEqual({"=1+1", "a\\Pb", "a_b", "_END]"}, set(solved["nudos"]))
        self.assertEqual(len(re.findall(r"(?m)^\s*\[END\]", (self.out / "red.inp").read_text())), 1)


def pdf_text_of_rows(out):
    command = ["pdftotext", "-layout", out / "informe.pdf", "-"]
    return " ".join(subprocess.run(command, capture_output=True, text=True).stdout.split())


e2e.main()
