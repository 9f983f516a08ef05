"""What `generar` promises about its files: the same bytes, and nothing lost."""

import hashlib
import json
import os
import resource
import shlex
import signal
import subprocess
import time
import zipfile
from pathlib import Path

import e2e
from e2e import contents, edit, pdf_text


class Reproducing(e2e.Case):
    def test_folder_clock_and_locale_do_not_change_a_byte(self):
        first = self.generate("samples/vegueta", into="a", env={**os.environ, "TZ": "America/Lima"})
        copy = self.copy_sample("vegueta", "otra carpeta/ñandú")
        time.sleep(1.1)
        elsewhere = {**os.environ, "TZ": "Asia/Tokyo", "LC_ALL": "es_PE.UTF-8"}
        self.caudal("generar", "proyecto.yaml", cwd=copy, env=elsewhere)
        self.assertEqual(contents(first), contents(copy / "salida"))

    def test_revisar_prints_what_resultados_holds(self):
        saved = (self.generate("samples/malacatan") / "resultados.json").read_text()
        printed = self.caudal("revisar", "samples/malacatan", "--json", status=(0, 1)).stdout
        self.assertEqual(printed, saved)

    def test_every_file_read_is_hashed_and_the_fingerprint_follows_them(self):
        project = self.copy_sample("malacatan")
        out = self.generate(project)
        results = json.loads((out / "resultados.json").read_text())
        digests = {file["archivo"]: file["sha256"] for file in results["archivos"]}
        places = {"perfil.csv": project, "normas/gt-infom.yaml": Path("templates")}
        for name, folder in places.items():
            self.assertEqual(
                digests[name], hashlib.sha256((folder / name).read_bytes()).hexdigest()
            )
        self.assertIn("documentos/memoria/documento.md", digests)
        self.assertIn(results["huella"], pdf_text(out / "informe.pdf").replace(" ", ""))
        fixed = self.results(project, "poblacion.viviendas=223")["huella"]
        edit(project / "perfil.csv", "1.86", "1.860")
        self.assertEqual(len({results["huella"], fixed, self.results(project)["huella"]}), 3)

    def test_the_attached_project_regenerates_the_same_bytes(self):
        options = ["--adjuntar", "--plantillas", "samples/agencia", "--documento", "monografia"]
        first = self.generate("samples/malacatan", *options, "--fijar", "bomba.caudal=8 l/s")
        subprocess.run(
            ["pdfdetach", "-saveall", "-o", self.scratch, first / "informe.pdf"], check=True
        )
        with zipfile.ZipFile(self.scratch / "proyecto.zip") as archive:
            archive.extractall(self.scratch / "unpacked")
            instructions = archive.read("LEAME.txt").decode()
        words = shlex.split(next(s for s in instructions.splitlines() if "generar" in s))
        self.caudal(*words[1:], "-o", self.scratch / "again", cwd=self.scratch / "unpacked")
        self.assertEqual(contents(first), contents(self.scratch / "again"))


class LosingNothing(e2e.Case):
    def setUp(self):
        super().setUp()
        self.project = self.copy_sample("malacatan")
        self.out = self.generate(self.project)
        self.before = contents(self.out)
        edit(self.project / "proyecto.yaml", "viviendas: 222", "viviendas: 250")

    def test_all_errors_come_in_one_run_and_leave_the_outputs_alone(self):
        edit(self.project / "proyecto.yaml", "100 l/hab/d", "100 l/s")
        edit(self.project / "proyecto.yaml", "periodo:", "peridoo:")
        edit(self.project / "proyecto.yaml", "perfil.csv", "perfli.csv")
        edit(self.project / "proyecto.yaml", "desde: pozo", "desde: poso")
        run = self.generate_badly()
        for part in ["«100 l/s» es un caudal", "«periodo»", "perfli.csv", "«pozo»?", "^^^"]:
            self.assertIn(part, run.stderr)
        self.assertRegex(run.stderr, r"(?m)^proyecto\.yaml:\d+:\d+: error: ")
        self.assertEqual(run.stdout, "")
        self.assertEqual(contents(self.out), self.before)

    def generate_badly(self, **options):
        return self.caudal("generar", self.project, "-o", self.out, status=(2,), **options)

    def test_a_full_disk_leaves_the_outputs_whole(self):
        for limit in (2_000, 20_000, len(self.before["informe.pdf"]) - 5_000):
            run = self.generate_badly(
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
            )
            self.assertIn("no se pudo escribir", run.stderr)
            self.assertEqual(contents(self.out), self.before)

    def test_an_output_that_cannot_be_replaced_stops_them_all(self):
        (self.out / "resultados.json").unlink()
        (self.out / "resultados.json").mkdir()
        del self.before["resultados.json"]
        self.assertIn("hay una carpeta con ese nombre", self.generate_badly().stderr)
        self.assertEqual(contents(self.out), self.before)

    def test_a_kill_leaves_each_output_old_or_new(self):
        after = contents(self.generate(self.project, into="new"))
        command = [e2e.CAUDAL, "generar", self.project, "-o", self.out]
        for _ in range(5):
            with subprocess.Popen(command, stdout=subprocess.DEVNULL) as run:
                while run.poll() is None and not (self.out / ".informe.pdf.nuevo").exists():
                    pass
                run.send_signal(signal.SIGKILL)
            for name, old in self.before.items():
                self.assertIn((self.out / name).read_bytes(), (old, after[name]), name)
            (self.out / ".informe.pdf.nuevo").unlink(missing_ok=True)
        self.assertEqual(contents(self.generate(self.project)), after)

    def test_an_input_is_never_overwritten(self):
        (self.project / "perfil.csv").rename(self.project / "calculos.xlsx")
        edit(self.project / "proyecto.yaml", "perfil.csv", "calculos.xlsx")
        before = contents(self.project)
        run = self.caudal("generar", self.project, "-o", self.project, status=(2,))
        self.assertIn("es un dato del proyecto", run.stderr)
        self.assertEqual(contents(self.project), before)

    def test_outputs_that_no_longer_follow_are_removed_and_others_files_kept(self):
        (self.out / "planos" / "mio.dxf").write_text("0\nEOF\n")
        (self.project / "proyecto.yaml").write_text("formato: 1\nproyecto: {nombre: Solo texto}\n")
        kept = set(contents(self.generate(self.project)))
        self.assertEqual(kept, {"informe.pdf", "resultados.json", "planos/mio.dxf"})


e2e.main()
