"""Recalculates the workbooks in LibreOffice, as they are and with an input changed."""

import json
import math
import random
import shutil
import unittest
import zipfile
from decimal import ROUND_HALF_UP, Decimal

import openpyxl

import e2e


def cell_of(book, name):
    """The value cell of the listed entry with that id."""
    rows = (row for sheet in book for row in sheet.iter_rows() if len(row) > 5)
    return next(row[2] for row in rows if row[5].value == name)


def row_with(sheet, start):
    return next(r for r in sheet.iter_rows() if any(str(c.value).startswith(start) for c in r))


def numbers_of(row):
    return [cell for cell in row if isinstance(cell.value, (int, float))]


@unittest.skipIf(e2e.SANITIZED, "the same files are recalculated in the ordinary build")
class Workbooks(e2e.Case):
    def changed(self, path, change):
        book = openpyxl.load_workbook(path)
        change(book)
        book.save(self.scratch / "changed.xlsx")
        folder = self.recalculate(self.scratch / "changed.xlsx")
        return openpyxl.load_workbook(folder / "changed.xlsx", data_only=True)

    def assert_recalculates(self, paths):
        folder = self.recalculate(*paths)
        for path in paths:
            stored = openpyxl.load_workbook(path, data_only=True)
            fresh = openpyxl.load_workbook(folder / path.name, data_only=True)
            cells = (c for s in openpyxl.load_workbook(path) for row in s.iter_rows() for c in row)
            live = [cell for cell in cells if cell.data_type == "f"]
            self.assertGreater(len(live), 5, path.name)
            for cell in live:
                was, now = (b[cell.parent.title][cell.coordinate].value for b in (stored, fresh))
                numbers = all(isinstance(value, (int, float)) for value in (was, now))
                same = (
                    math.isclose(was, now, rel_tol=1e-9, abs_tol=1e-9)
                    if numbers
                    else (was or "") == (now or "")
                )
                self.assertTrue(same, f"{path.name} {cell}: {cell.value} stores {was}, gives {now}")

    def test_every_formula_of_every_sample_gives_its_stored_value(self):
        paths = [
            shutil.move(book, self.scratch / f"{sample.name}-{book.name}")
            for sample in e2e.SAMPLES
            for book in self.generate(sample, into=sample.name).glob("*.xlsx")
        ]
        self.assert_recalculates(paths)

    def test_more_connections_give_the_head_that_caudal_gives(self):
        def change(book):
            cell_of(book, "poblacion.viviendas").value = 300

        book = self.changed(self.generate("samples/malacatan") / "calculos.xlsx", change)
        expected = self.results("samples/malacatan", "poblacion.viviendas=300")["valores"]
        for name in ("impulsion.carga_total", "bomba.caudal"):
            self.assertAlmostEqual(cell_of(book, name).value, expected[name]["valor"], places=8)
        self.assertGreater(expected["impulsion.carga_total"]["valor"], 322)
        self.assertIn("vuelva a generar", book["Datos"]["A3"].value)

    def test_pump_curves_profile_and_s_curve_are_native_charts(self):
        out = self.generate("samples/vegueta")
        wanted = {
            "calculos": ("Sistema", "Línea piezométrica", "Terreno"),
            "presupuesto": ("urva S",),
        }
        for name, words in wanted.items():
            with zipfile.ZipFile(out / f"{name}.xlsx") as book:
                parts = [part for part in book.namelist() if part.startswith("xl/charts/chart")]
                charts = "".join(book.read(part).decode() for part in parts)
            for word in words:
                self.assertTrue(word in charts, f"{name}: {word}")

    def assert_total_follows(self, change, fixed):
        out = self.generate("samples/vegueta")
        before = json.loads((out / "resultados.json").read_text())["valores"]
        book = self.changed(out / "presupuesto.xlsx", change)
        expected = self.results("samples/vegueta", fixed(before))["valores"]["costos.total"][
            "valor"
        ]
        self.assertNotEqual(expected, before["costos.total"]["valor"])
        totals = [cell.value for cell in numbers_of(list(book["Presupuesto"].columns)[-1])]
        self.assertAlmostEqual(max(totals), expected, places=6)

    def test_the_price_of_cement_moves_the_total_to_the_cent(self):
        def change(book):
            row_with(book["Lista de precios"], "Cemento")[3].value = 41.37

        def fixed(values):
            name = next(k for k in values if k.startswith("costos.precio[") and "emento" in k)
            return f"{name}=41.37"

        self.assert_total_follows(change, fixed)

    def test_the_width_of_a_trench_moves_the_total_to_the_cent(self):
        def change(book):
            cell_of(book, "impulsion.zanja.ancho").value = 0.75

        self.assert_total_follows(change, lambda _: "impulsion.zanja.ancho=0.75 m")

    def test_a_budget_rows_partial_is_made_of_the_cells_beside_it(self):
        book = openpyxl.load_workbook(self.generate("samples/gravedad") / "presupuesto.xlsx")
        products = [cell for row in book["Presupuesto"].iter_rows() for cell in row
                    if str(cell.value).startswith("=ROUND(") and "*" in cell.value and row[0].value]
        self.assertGreater(len(products), 20)
        self.assertEqual([cell.value for cell in products if "!" in cell.value], [])

    def test_ties_round_alike_here_and_in_the_spreadsheet(self):
        draw = random.Random(7)
        lines = [
            (
                Decimal(draw.randrange(9999)) + Decimal("0.5"),
                Decimal(draw.randrange(1, 99999, 2)) / 100,
            )
            for _ in range(1500)
        ]
        rows = "".join(f"{i + 1},Partida,m,{q},{p}\n" for i, (q, p) in enumerate(lines))
        (self.scratch / "p.csv").write_text(
            "ítem,descripción,unidad,cantidad,precio unitario\n" + rows
        )
        project = "formato: 1\nproyecto: {nombre: Empates}\ncostos: {presupuesto: p.csv}\n"
        (self.scratch / "proyecto.yaml").write_text(project)
        out = self.generate(self.scratch)
        total = sum((q * p).quantize(Decimal("0.01"), ROUND_HALF_UP) for q, p in lines)
        values = json.loads((out / "resultados.json").read_text())["valores"]
        self.assertEqual(values["costos.costo_directo"]["valor"], float(total))
        self.assert_recalculates([out / "presupuesto.xlsx"])


e2e.main()
