"""The report's cost sections say what is true of each kind of project, and the workbook is live."""

import shutil

import openpyxl

from e2e import Case, edit, main, pdf_text

HEAD = "formato: 1\nproyecto: {nombre: Prueba}\n"
RUNNING = HEAD + "evaluacion:\n  tasa_descuento: 8 %\n  periodo: 20 años\n  inversion: 100000 USD\n"
HOUSES = RUNNING + "  viviendas: 100\n"
ARSENIC = "norma: ni-rural\ncalidad: {analisis: [[Arsénico, mg/l, 0.011]]}\n"


class Reports(Case):
    def report(self, yaml, document="memoria"):
        (self.scratch / "proyecto.yaml").write_text(yaml)
        text = pdf_text(self.generate(self.scratch, "--documento", document) / "informe.pdf")
        return text.replace("\u00a0", " ")

    def test_the_conclusion_follows_from_the_value_and_the_checks(self):
        worth = HOUSES + "  beneficio_por_vivienda: 20 USD/mes\n"
        self.assertIn("El proyecto es viable", self.report(worth))
        text = self.report(worth + "  sensibilidad: no\n" + ARSENIC)
        self.assertIn("queda condicionada", text)
        self.assertNotIn("es viable", text)
        self.assertNotIn("Sensibilidad", text)
        self.assertIn("no es viable", self.report(HOUSES + "  beneficio_por_vivienda: 1 USD/mes\n"))
        self.assertIn("queda sin determinar", self.report(RUNNING))

    def test_water_that_is_unproven_qualifies_the_conclusion(self):
        text = " ".join(pdf_text(self.generate("samples/gravedad") / "informe.pdf").split())
        self.assertIn("siempre que el agua resulte apta", text)

    def test_a_flow_with_two_rates_says_so(self):
        flow = HEAD + "evaluacion: {tasa_descuento: 15 %, flujo: {0: -100, 1: 230, 2: -132}}"
        self.assertIn("10.00 % y 20.00 %", self.report(flow))

    def test_a_budget_of_plain_prices_claims_no_analysis_and_no_design(self):
        budget = HEAD + "costos: {presupuesto: [[1, Obra, glb, 1, 21000.5]], cronograma: sí}"
        for document in ("memoria", "monografia", "expediente"):
            text = self.report(budget, document)
            self.assertIn("VEINTIÚN MIL CON 50/100 DÓLARES", text)
            self.assertNotIn("salen del diseño", text)
        self.assertIn("sin análisis", text)

    def test_payment_follows_the_kind_of_contract(self):
        item = "{item: 1, descripcion: Zanja, unidad: m3, cantidad: 9, analisis: excavacion}"
        for terms, clause in (
            ("contratacion: a precios unitarios", "al precio unitario del contrato"),
            ("contratacion: a suma alzada", "sin pasar del monto contratado"),
            ("modalidad: administración directa", "Se valoriza la cantidad medida"),
        ):
            yaml = HEAD.replace("}", f", {terms}}}") + f"costos: {{presupuesto: [{item}]}}"
            self.assertIn(clause, self.report(yaml, "expediente"))

    def test_the_librarys_date_is_not_lent_to_the_projects_prices(self):
        item = "{item: 1, unidad: m3, cantidad: 9, analisis: excavacion}"
        yaml = HEAD + f"costos:\n  presupuesto: [{item}]\n"
        self.assertIn("corresponden a enero de 2026", self.report(yaml))
        self.assertIn("no indica su fecha", self.report(yaml + "  precios: [[Peón, hh, 3]]\n"))

    def test_k_is_printed_for_given_indices(self):
        item = "{item: 1, unidad: glb, cantidad: 1, precio_unitario: 400, indice: 47}"
        formula = "{indices: {47: {base: 100, actual: 112.3}}}"
        yaml = HEAD + f"costos: {{presupuesto: [{item}], formula_polinomica: {formula}}}"
        self.assertIn("K = 1.123", self.report(yaml, "expediente"))

    def test_a_price_changed_in_the_workbook_gives_the_programs_total(self):
        project = shutil.copytree("tests/costs/budget", self.scratch / "project")
        path = self.generate(project) / "presupuesto.xlsx"
        book = openpyxl.load_workbook(path)
        cells = [c for sheet in book for row in sheet.iter_rows() for c in row if c.value == 15.88]
        self.assertEqual(len(cells), 1)
        cells[0].value = 17.35
        book.save(path)
        fresh = openpyxl.load_workbook(self.recalculate(path) / path.name, data_only=True)
        while ",15.88" in (project / "analisis.csv").read_text():
            edit(project / "analisis.csv", ",15.88", ",17.35")
        total = self.results(project)["valores"]["costos.total"]["valor"]
        values = [c.value for sheet in fresh for row in sheet.iter_rows() for c in row]
        self.assertIn(total, [round(v, 6) for v in values if isinstance(v, float)])

    def test_a_trench_widened_in_the_workbook_gives_the_programs_total(self):
        width = "conduccion.zanja.ancho"
        path = self.generate("samples/gravedad", "--fijar", f"{width}=0.47 m") / "presupuesto.xlsx"
        book = openpyxl.load_workbook(path)
        cells = [c for sheet in book for row in sheet.iter_rows() for c in row if c.value == 0.47]
        self.assertEqual(len(cells), 1)
        cells[0].value = 0.55
        book.save(path)
        fresh = openpyxl.load_workbook(self.recalculate(path) / path.name, data_only=True)
        results = self.results("samples/gravedad", f"{width}=0.55 m")
        rows = {row[1]: row[-1] for row in fresh["Presupuesto"].iter_rows(values_only=True)}
        self.assertEqual(
            round(rows["Presupuesto total"], 6), results["valores"]["costos.total"]["valor"]
        )


if __name__ == "__main__":
    main()
