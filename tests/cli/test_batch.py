"""`caudal lote`."""

import json
import os
import pty
import subprocess

import openpyxl

import e2e
from e2e import contents


class Batch(e2e.Case):
    def batch(self, table, status):
        self.base = self.copy_sample("malacatan")
        (self.base / "largo.csv").write_text("distancia,cota\n0,0\n200,20\n356.56,46.96\n")
        (self.scratch / "lote.csv").write_text(table)
        self.out = self.scratch / "lote"
        return self.caudal(
            "lote", self.base, self.scratch / "lote.csv", "-o", self.out, status=(status,)
        )

    def summary(self):
        sheet = openpyxl.load_workbook(self.out / "resumen.xlsx", data_only=True).active
        return list(sheet.iter_rows(min_row=5, values_only=True))[:-1]

    def test_each_row_has_the_bytes_of_a_single_run_and_its_rank(self):
        rows = "El Ñandú;120;largo.csv\n=1+1;222;\nTercera;60;\nCuarta;300;\n"
        self.batch("nombre;poblacion.viviendas;impulsion.perfil\n" + rows, 0)
        fixed = ["--fijar", "poblacion.viviendas=120", "--fijar", "impulsion.perfil=largo.csv"]
        self.assertEqual(
            contents(self.out / "El Ñandú"), contents(self.generate(self.base, *fixed))
        )
        summary = self.summary()
        self.assertEqual([row[0] for row in summary], [1, 2, 3, 4])
        costs = sorted(round(row[3] / row[2], 6) for row in summary)
        self.assertEqual([round(row[4], 6) for row in summary], costs)
        self.assertEqual(next(row[2] for row in summary if row[1] == "=1+1"), 2274)
        self.assertIn("Velocidad", next(row[7] for row in summary if row[1] == "Tercera"))

    def test_bad_rows_are_reported_and_do_not_stop_the_rest(self):
        outside = self.scratch / "fuera"
        outside.mkdir()
        (self.scratch / "lote").mkdir()
        (self.scratch / "lote" / "enlace").symlink_to(outside)
        names = ["../fuera", str(outside), "..", "a\\b", "BUENA", "resumen.xlsx", "enlace"]
        rows = "".join(f"{name},100\n" for name in ["buena", *names])
        run = self.batch(f"nombre,poblacion.viviendas\n{rows}mala,muchas\notra,90\n", 2)
        for line in range(3, 11):
            self.assertIn(f"lote.csv:{line}:", run.stderr)
        self.assertEqual(sorted(os.listdir(self.out)), ["buena", "enlace", "otra", "resumen.xlsx"])
        self.assertEqual(os.listdir(outside), [])
        self.assertEqual(sum("No se generó" in (row[7] or "") for row in self.summary()), 8)

    def test_the_table_takes_the_forms_of_any_other(self):
        head = "Localidades de 2026\npoblacion.viviendas;demanda.factor_maximo_diario;Localidad\n"
        self.batch(head + "120;1,250;Una\n\n60;1,3;Otra\nTOTAL;;\nFuente: censo\n", 0)
        self.assertEqual(sorted(os.listdir(self.out)), ["Otra", "Una", "resumen.xlsx"])
        values = json.loads((self.out / "Una" / "resultados.json").read_text())["valores"]
        self.assertEqual(values["demanda.factor_maximo_diario"]["valor"], 1.25)

    def test_a_column_of_notes_is_no_id(self):
        self.batch("nombre;poblacion.viviendas;Observaciones\nUna;120;falta el aforo\n", 0)
        self.assertEqual(sorted(os.listdir(self.out)), ["Una", "resumen.xlsx"])

    def test_a_point_that_may_mark_thousands_stops_its_row(self):
        run = self.batch("nombre;tanque.cota_llegada (m)\nUna;1.250\n", 2)
        self.assertIn("lote.csv:2:5: error: no se sabe si el punto", run.stderr)

    def test_progress_shows_on_a_terminal_alone(self):
        self.assertNotIn("de 2", self.batch("nombre\nuna\ndos\n", 0).stderr)
        ours, theirs = pty.openpty()
        command = [e2e.CAUDAL, "lote", self.base, self.scratch / "lote.csv", "-o", self.out]
        subprocess.run(command, stdout=subprocess.DEVNULL, stderr=theirs, check=True)
        self.assertIn(b"2 de 2 estudios", os.read(ours, 4096))
        os.close(ours)
        os.close(theirs)


e2e.main()
