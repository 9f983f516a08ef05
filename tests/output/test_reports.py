"""Reads the reports back with poppler."""

import json
import re
import subprocess
import unittest

import openpyxl

import e2e
from e2e import edit, pdf_text

DOCUMENTS = ("memoria", "monografia", "expediente")


class Reports(e2e.Case):
    def test_every_sample_in_every_document_is_whole_and_tells_its_failed_checks(self):
        for sample in e2e.SAMPLES:
            for document in DOCUMENTS:
                with self.subTest(sample=sample.name, document=document):
                    out = self.generate(sample, "--documento", document)
                    self.check_report(out)

    def check_report(self, out):
        subprocess.run(["qpdf", "--check", out / "informe.pdf"], capture_output=True, check=True)
        text = pdf_text(out / "informe.pdf")
        self.assertIsNone(re.search(r"\{\{|\{%|\(null\)|\bnan\b|\ufffd|\?\?|Por redactar", text))
        letters = re.sub(r"\W", "", text)
        for check in json.loads((out / "resultados.json").read_text())["verificaciones"]:
            if check["estado"] != "cumple":
                self.assertIn(re.sub(r"\W", "", check["mensaje"])[:25], letters)

    def test_the_published_figures_can_be_found_in_the_text(self):
        text = pdf_text(self.generate("samples/malacatan") / "informe.pdf")
        for figure in ("2274 hab", "7.90 l/s", "319.80 m", "49.59 HP", "100.46"):
            self.assertIn(figure, text)

    def test_a_decimal_comma_holds_throughout(self):
        out = self.generate("samples/malacatan", "--fijar", "presentacion.separador_decimal=coma")
        text = pdf_text(out / "informe.pdf")
        self.assertIn("319,80 m", text)
        self.assertEqual(re.findall(r"\d\.\d+ (?:m|l/s|m/s|mm|HP|%|mca)\b", text), [])

    def test_users_text_stays_text_in_every_output(self):
        name = '=1+1 {{ x }} *a* \\P "b" | <c> &d'
        project = self.copy_sample("malacatan")
        edit(
            project / "proyecto.yaml",
            "tipo: linea_impulsion",
            f"tipo: linea_impulsion\n    nombre: '{name}'",
        )
        out = self.generate(project, "--fijar", f"proyecto.nombre={name}")
        self.assertIn(name, pdf_text(out / "informe.pdf"))
        self.assertEqual(
            json.loads((out / "resultados.json").read_text())["textos"]["proyecto.nombre"], name
        )
        for path in out.glob("*.xlsx"):
            cells = [c for s in openpyxl.load_workbook(path) for row in s.iter_rows() for c in row]
            self.assertEqual(
                {c.data_type for c in cells if "{{ x }}" in str(c.value) and "!" not in c.value},
                {"s"},
            )

    @unittest.skipIf(e2e.SANITIZED, "the same files are checked in the ordinary build")
    def test_the_outside_checker_finds_no_fault(self):
        checker = e2e.shared("tools/check-pdf")
        reports = [
            self.generate(sample, into=sample.name) / "informe.pdf" for sample in e2e.SAMPLES
        ]
        run = subprocess.run([checker, *reports], capture_output=True, text=True)
        self.assertEqual(run.returncode, 0, run.stdout)


e2e.main()
