"""A project reads nothing outside its folder, and no command writes over what it read."""

import json
import shutil
from pathlib import Path

import openpyxl

import e2e
from e2e import contents

HEAD = "formato: 1\nproyecto: {nombre: Ajeno}\n"
OWN_DOCUMENT = HEAD + "documento: d.md\n"
PEOPLE = (
    "poblacion: {habitantes: 500, periodo: 2 años, crecimiento: {tasa: 1 %}}\n"
    "demanda: {dotacion: 80 l/hab/d, factor_maximo_diario: 1.3, factor_maximo_horario: 2}\n"
)
LINE = """sistema:
  toma: {tipo: captacion, cota: 50 m}
  linea: {tipo: linea_conduccion, desde: toma, perfil: 'NAME', tuberia: {serie: PVC SDR 26}}
  tanque: {tipo: tanque, desde: linea, cota: 20 m}
"""
WITH_LINE = HEAD + PEOPLE + LINE
WITH_COSTS = WITH_LINE.replace("NAME", "p.csv") + "costos: {utilidad: 5 %}\n"
ALTERNATIVE = "evaluacion: {tasa_descuento: 8 %, alternativas: [{nombre: B, proyecto: 'NAME'}]}\n"
NETWORK = HEAD + "sistema:\n  red: {tipo: red, modelo: 'NAME'}\n"
PROFILE = b"progresiva,cota\n0,50\n500,20\n"
MODEL = (
    b"[OPTIONS]\nUnits LPS\n[JUNCTIONS]\nA 10 1\n[RESERVOIRS]\nR 50\n[PIPES]\nP R A 100 100 130\n"
)
PICTURE = Path("samples/agencia/logo-agencia.png").read_bytes()
NORM, TEXT = b"nombre: Ajena\n", b"# Ajeno\n\nTexto.\n"

# The files of a project that names one more, as NAME; that one's extension; and its content.
NAMED = {
    "norm": ({"proyecto.yaml": HEAD + "norma: 'NAME'"}, "yaml", NORM),
    "base": ({"proyecto.yaml": HEAD + "norma: n.yaml", "n.yaml": "base: 'NAME'"}, "yaml", NORM),
    "document": ({"proyecto.yaml": HEAD + "documento: 'NAME'"}, "md", TEXT),
    "table": ({"proyecto.yaml": WITH_LINE}, "csv", PROFILE),
    "model": ({"proyecto.yaml": NETWORK}, "inp", MODEL),
    "logo": ({"proyecto.yaml": HEAD.replace("}", ", logo: 'NAME'}")}, "png", PICTURE),
    "picture": ({"proyecto.yaml": OWN_DOCUMENT, "d.md": "![Foto](NAME)"}, "png", PICTURE),
    "picture tag": ({"proyecto.yaml": OWN_DOCUMENT, "d.md": '{% imagen "NAME" %}'}, "png", PICTURE),
    "inclusion": ({"proyecto.yaml": OWN_DOCUMENT, "d.md": '{% incluir "NAME" %}'}, "md", TEXT),
    "alternative": ({"proyecto.yaml": WITH_COSTS + ALTERNATIVE}, "yaml", WITH_COSTS.encode()),
}

# Files that are read for where they are.
PLACED = {
    "proyecto.yaml": HEAD.encode(),
    "textos/antecedentes.md": TEXT,
    "capitulos/uno.md": TEXT,
    "anexos/uno.md": TEXT,
    "documentos/comun/portada.md": TEXT,
    "documentos/estilo.yaml": b"{}",
    "documentos/bibliografia/propia.yaml": b"{}",
    "normas/pe-rural.yaml": NORM,
    "partidas/propias.yaml": b"moneda: USD",
    "catalogos/series.csv": Path("templates/catalogos/series.csv").read_bytes(),
}


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


class Reading(e2e.Case):
    def project(self, files, name=""):
        folder = self.scratch / "proyecto"
        shutil.rmtree(folder, ignore_errors=True)
        named = {file: text.replace("NAME", name) for file, text in files.items()}
        return write(folder, {"p.csv": PROFILE, **named})

    def assert_read(self, project, name):
        self.assertIn(
            (name, "proyecto"),
            [(file["archivo"], file["origen"]) for file in self.results(project)["archivos"]],
        )

    def assert_refused(self, project, *arguments):
        run = self.caudal("generar", project, "--adjuntar", *arguments, status=(2,))
        self.assertRegex(run.stderr, "fuera de la carpeta|no se encuentra|no existe")
        self.assertFalse((project / "salida").exists())

    def test_a_named_file_must_be_inside(self):
        outside = self.scratch / "proyecto-ajeno"
        for kind, (files, extension, content) in NAMED.items():
            name = f"dato.{extension}"
            write(outside, {name: content})
            with self.subTest(kind, way="inside"):
                self.assert_read(write(self.project(files, name), {name: content}), name)
            for way in (f"../{outside.name}/{name}", f"{outside}/{name}", name, f"carpeta/{name}"):
                with self.subTest(kind, way=way):
                    project = self.project(files, way)
                    (project / name).symlink_to(outside / name)
                    (project / "carpeta").symlink_to(outside)
                    self.assert_refused(project)

    def test_a_file_found_by_its_place_cannot_be_a_link_out(self):
        files = {"proyecto.yaml": WITH_COSTS + "norma: pe-rural\n"}
        for name, content in PLACED.items():
            with self.subTest(name):
                project = write(self.project(files), {name: content})
                self.assert_read(project, name)
                (project / name).rename(self.scratch / "ajeno")
                (project / name).symlink_to(self.scratch / "ajeno")
                self.assert_refused(project)

    def test_a_folder_that_is_a_link_out_gives_nothing(self):
        outside = write(self.scratch / "ajeno", {"uno.md": TEXT})
        project = self.project({"proyecto.yaml": HEAD})
        (project / "capitulos").symlink_to(outside)
        self.assertNotIn("uno.md", json.dumps(self.results(project)["archivos"]))

    def test_options_are_confined_too(self):
        write(self.scratch, {"ajeno.csv": PROFILE, "ajeno.md": TEXT})
        project = self.project({"proyecto.yaml": WITH_LINE}, "p.csv")
        self.assert_refused(project, "--fijar", "linea.perfil=../ajeno.csv")
        self.assert_refused(project, "--documento", "../ajeno.md")


class Writing(e2e.Case):
    def assert_spares(self, files, *arguments):
        before = contents(write(self.scratch, files))
        run = self.caudal(*arguments, status=(2,), cwd=self.scratch)
        self.assertRegex(run.stderr, "se escribiría encima|ya existe")
        after = contents(self.scratch)
        self.assertEqual({name: after[name] for name in before}, before)

    def workbook(self, name, *rows):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(self.scratch / name)

    def test_generar_spares_a_model_called_as_its_own(self):
        files = {"proyecto.yaml": NETWORK.replace("NAME", "red.inp"), "red.inp": MODEL}
        self.assert_spares(files, "generar", ".", "-o", ".")

    def test_generar_spares_an_input_behind_a_link(self):
        (self.scratch / "p.csv").symlink_to("salida/calculos.xlsx")
        files = {"proyecto.yaml": WITH_LINE.replace("NAME", "p.csv")}
        self.assert_spares({**files, "salida/calculos.xlsx": PROFILE}, "generar", ".")

    def test_lote_spares_its_table(self):
        self.workbook("resumen.xlsx", ["nombre"], ["Una"])
        self.assert_spares({"proyecto.yaml": HEAD}, "lote", ".", "resumen.xlsx", "-o", ".")

    def test_auditar_spares_its_claims(self):
        self.workbook("auditoria.xlsx", ["id", "valor", "unidad"], ["poblacion.total", 511, "hab"])
        self.assert_spares(
            {"proyecto.yaml": HEAD + PEOPLE}, "auditar", ".", "auditoria.xlsx", "-o", "."
        )

    def test_revisar_spares_a_table(self):
        files = {"proyecto.yaml": WITH_LINE.replace("NAME", "p.csv"), "p.csv": PROFILE}
        self.assert_spares(files, "revisar", ".", "--cifras", "p.csv")

    def test_a_failure_among_the_renames_puts_the_earlier_outputs_back(self):
        project = self.copy_sample("malacatan")
        out = self.generate(project)
        before = contents(out)
        for name in ("informe.pdf", "resultados.json", "calculos.xlsx"):
            obstacle = out / f".{name}.anterior"
            (obstacle / "dentro").mkdir(parents=True)
            fixed = ["--fijar", "poblacion.viviendas=250"]
            run = self.caudal("generar", project, "-o", out, *fixed, status=(2,))
            self.assertIn("no se pudo escribir", run.stderr)
            self.assertEqual(contents(out), before)
            shutil.rmtree(obstacle)


e2e.main()
