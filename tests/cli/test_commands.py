"""Usage, exit statuses, and the commands for auditors."""

import csv
import json

import openpyxl

import e2e
from e2e import edit, pdf_text

MALACATAN = "samples/malacatan"


class Usage(e2e.Case):
    def test_bad_usage_gets_status_2_and_the_fix(self):
        cases = [
            (["genrar"], "¿quiso decir «generar»?"),
            (["generar"], "caudal generar PROYECTO"),
            (["generar", "no-hay"], "no existe «no-hay»"),
            (["revisar", MALACATAN, "--jsn"], "«--json»"),
            (["revisar", MALACATAN, "--fijar"], "necesita un valor"),
            (["revisar", MALACATAN, "--fijar", "bomba.caudal=8", "l/s"], "entre comillas"),
            (["revisar", MALACATAN, "--fijar", "bomba.cadal=8 l/s"], "«bomba.caudal»"),
            (["revisar", MALACATAN, "--fijar", "bomba.caudal=8 m"], "espera un caudal"),
            (["explicar", MALACATAN, "impulsion.velosidad"], "«impulsion.velocidad»"),
        ]
        for arguments, fix in cases:
            self.assertIn(fix, self.caudal(*arguments, status=(2,)).stderr)

    def diagnostics(self, *arguments):
        run = self.caudal("revisar", *arguments, "--json", status=(2,))
        printed = json.loads(run.stdout)
        self.assertEqual(list(printed), ["diagnosticos"])
        for diagnostic in printed["diagnosticos"]:
            self.assertIn(diagnostic["mensaje"], run.stderr)
        return printed["diagnosticos"]

    def test_revisar_prints_bad_input_as_json(self):
        project = self.copy_sample("malacatan")
        edit(project / "perfil.csv", "61.65,1.86", "61.65,alta")
        (error,) = self.diagnostics(project)
        del error["mensaje"], error["ayuda"]
        expected = {
            "nivel": "error",
            "codigo": "numero_invalido",
            "clave": "sistema.impulsion.perfil",
            "lugar": {"archivo": "perfil.csv", "linea": 3, "columna": 7, "longitud": 4},
            "celda": {"fila": 3, "columna": "cota"},
        }
        self.assertEqual(error, expected)

    def test_revisar_prints_nothing_but_the_diagnostics_whenever_it_fails(self):
        cases = [
            ([], "uso"),
            (["no-hay"], "archivo_inaccesible"),
            ([MALACATAN, "--fijar", "bomba.cadal=8 l/s"], "identificador_desconocido"),
            ([MALACATAN, "--cifras", self.scratch / "cifras.xlsx"], "uso"),
        ]
        for arguments, code in cases:
            self.assertEqual([found["codigo"] for found in self.diagnostics(*arguments)], [code])

    def test_help_and_version(self):
        self.assertRegex(self.caudal("--version").stdout, r"^caudal \d+\.\d+\.\d+\n$")
        self.assertIn("auditar", self.caudal("--help").stdout)
        self.assertIn("--fijar ID=VALOR", self.caudal("generar", "--help").stdout)

    def test_a_failed_check_fails_revisar_and_is_in_the_report(self):
        fixed = ["--fijar", "bomba.horas_bombeo=17 h"]
        self.assertIn("No cumple", self.caudal("revisar", MALACATAN, *fixed, status=(1,)).stdout)
        text = pdf_text(self.generate(MALACATAN, *fixed) / "informe.pdf")
        self.assertIn("por debajo del mínimo de 0.6 m/s", text)


class Auditing(e2e.Case):
    def test_the_blank_table_can_be_filled_in_and_audited(self):
        table = self.scratch / "cifras.csv"
        self.caudal("revisar", MALACATAN, "--cifras", table, status=(0, 1))
        rows = list(csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines()))
        self.assertTrue(all(row["valor"] == "" and row["descripción"] for row in rows))
        edit(table, ",bomba.caudal,,", ",bomba.caudal,7.90,")
        found = json.loads(self.caudal("auditar", MALACATAN, table, "--json").stdout)["cifras"]
        self.assertEqual([row["id"] for row in found if row["veredicto"]], ["bomba.caudal"])
        self.assertEqual(len(found), len(rows))
        filled = table.read_bytes()
        self.caudal("revisar", MALACATAN, "--cifras", table, status=(2,))
        self.assertEqual(table.read_bytes(), filled)

    def test_the_report_names_each_error_its_cause_and_its_heirs(self):
        out = self.scratch / "auditoria"
        run = self.caudal("auditar", MALACATAN, f"{MALACATAN}/cifras.csv", "-o", out, status=(1,))
        for text in (" ".join(run.stdout.split()), pdf_text(out / "auditoria.pdf")):
            self.assertIn("4/π", text)
            self.assertIn("la conversión entre metros y psi está invertida", text)
        sheet = openpyxl.load_workbook(out / "auditoria.xlsx", data_only=True).worksheets[0]
        errors = [row[0] for row in sheet.iter_rows(values_only=True) if "error" in row]
        self.assertEqual(errors, ["M06", "M07", "M15", "M17"])

    def test_explicar_reaches_file_and_line_and_goes_both_ways(self):
        shallow = self.caudal("explicar", MALACATAN, "impulsion.velocidad", "--niveles", "1").stdout
        self.assertNotIn("poblacion.viviendas", shallow)
        deep = self.caudal(
            "explicar", MALACATAN, "impulsion.velocidad", "--niveles", "todos"
        ).stdout
        self.assertRegex(deep, r"poblacion\.viviendas = 222.*\n.*dato: proyecto\.yaml:\d+")
        self.assertIn("× 24\u00a0h / 8\u00a0h", deep)
        uses = self.caudal("explicar", MALACATAN, "poblacion.viviendas", "--usos").stdout
        self.assertIn("Verificación: impulsion.velocidad", uses)

    def test_explicar_takes_a_solvers_result_back_to_the_pipes(self):
        told = self.caudal("explicar", "samples/nuevos-horizontes", "red.carga[N2]").stdout
        self.assertRegex(told, r"red\.tramos\.longitud\[T1\] = 232\.84.*\n.*dato: tramos\.csv:2")
        self.assertNotIn("catálogo: catálogo", told)

    def test_comparar_names_the_line_where_a_profile_changed(self):
        other = self.copy_sample("gravedad")
        edit(other / "perfil.csv", "2828.20", "2828.50")
        told = self.caudal("comparar", "samples/gravedad", other).stdout
        self.assertIn("desde su línea 4 [perfil.csv]", told)

    def test_the_table_of_claims_is_not_written_under_a_workbooks_name(self):
        run = self.caudal("revisar", MALACATAN, "--cifras", self.scratch / "c.xlsx", status=(2,))
        self.assertIn("se escribe como CSV", run.stderr)
        self.assertFalse((self.scratch / "c.xlsx").exists())

    def test_comparar_lists_the_cause_before_its_effects(self):
        other = self.copy_sample("malacatan")
        edit(other / "proyecto.yaml", "viviendas: 222", "viviendas: 120")
        changes = json.loads(self.caudal("comparar", MALACATAN, other, "--json").stdout)["cambios"]
        first = {key: changes[0][key] for key in ("id", "antes", "despues")}
        self.assertEqual(first, {"id": "poblacion.viviendas", "antes": 222, "despues": 120})
        kinds = list(dict.fromkeys(change["clase"] for change in changes))
        self.assertEqual(
            kinds, ["dato", "verificacion", "eleccion", "total", "partida", "resultado"]
        )
        self.assertIn("los mismos", self.caudal("comparar", MALACATAN, MALACATAN).stdout)


e2e.main()
