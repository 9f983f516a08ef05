"""`caudal ayuda` and `caudal nuevo`, as a user runs them."""
import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

NORMS = sorted(path.stem for path in Path("templates/normas").glob("*.yaml"))
TYPES = sorted(path.name for path in Path("templates/proyectos").iterdir())


def caudal(*arguments):
    return subprocess.run([os.environ["CAUDAL"], *arguments], capture_output=True, text=True)


class Help(unittest.TestCase):
    def test_every_topic_that_the_overview_names_has_a_page(self):
        overview = caudal("--help").stdout
        named = re.findall(r"^  (\w+)  ", overview, re.M)
        named += re.findall(
            r"[\w-]+", re.sub(r"una? \w+:", "", overview[overview.index("una sección:") :])
        )
        self.assertLessEqual({"generar", "unidades", "poblacion", "tanque", *NORMS}, set(named))
        for topic in named:
            with self.subTest(topic):
                done = caudal("ayuda", topic)
                self.assertEqual((done.returncode, done.stderr), (0, ""))
                self.assertGreater(len(done.stdout), 80)

    def test_a_key_is_found_by_its_name_alone(self):
        self.assertIn("demanda.dotacion", caudal("ayuda", "Dotación").stdout)

    def test_a_component_is_found_by_its_local_name(self):
        self.assertIn("(tipo: tanque)", caudal("ayuda", "Reservorio").stdout)
        self.assertIn("(tipo: captacion)", caudal("ayuda", "manantial").stdout)

    def test_any_other_word_lists_the_keys_that_mention_it_once(self):
        text = caudal("ayuda", "ariete").stdout
        self.assertIn("linea_impulsion.golpe\n", text)
        self.assertEqual(text.count(".modulo_elasticidad\n"), 1)

    def test_ranges_are_written_as_people_write_them(self):
        text = " ".join(caudal("ayuda", "poblacion").stdout.split())
        self.assertIn("de 1 hab a 50 000 000 hab", text)
        self.assertIn("de 1 año a 100 años", text)
        self.assertNotRegex(text, r"\de\d")

    def test_an_unknown_topic_gets_a_suggestion(self):
        done = caudal("ayuda", "tanqe")
        self.assertEqual(done.returncode, 2)
        self.assertIn("¿quiso decir «tanque»?", done.stderr)

    def test_the_schema_has_the_keys_and_every_definition_that_it_uses(self):
        text = caudal("ayuda", "--esquema").stdout
        schema = json.loads(text)
        self.assertEqual(schema["required"], ["formato", "proyecto"])
        self.assertIn("tanque", schema["definitions"]["componente"]["properties"]["tipo"]["enum"])
        self.assertEqual(set(re.findall(r"#/definitions/(\w+)", text)), set(schema["definitions"]))


class New(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def new(self, name, *options):
        done = caudal("nuevo", self.folder / name, *options)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return self.folder / name

    def test_every_type_passes_its_checks_under_every_norm(self):
        for kind in TYPES:
            for norm in NORMS:
                with self.subTest(kind=kind, norm=norm):
                    done = caudal(
                        "revisar", self.new(f"{kind}/{norm}", "--tipo", kind, "--norma", norm)
                    )
                    self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout)

    def test_every_type_generates_as_it_is(self):
        for kind in TYPES:
            with self.subTest(kind):
                project = self.new(kind, "--tipo", kind)
                done = caudal("generar", project)
                self.assertEqual(done.returncode, 0, done.stderr)
                self.assertTrue((project / "salida/informe.pdf").read_bytes().startswith(b"%PDF"))

    def test_a_whole_system_comes_with_its_budget_and_tariff(self):
        for kind in ("bombeo", "gravedad"):
            done = caudal("revisar", self.new(kind, "--tipo", kind), "--json")
            self.assertLessEqual(
                {"costos.total", "evaluacion.tarifa"}, set(json.loads(done.stdout)["valores"])
            )

    def test_explicar_lists_the_names_and_then_their_values(self):
        project = self.new("a")
        self.assertRegex(caudal("explicar", project).stdout, r"  bomba +Estación de bombeo\n")
        lines = caudal("explicar", project, "bomba").stdout.replace("\xa0", " ").splitlines()
        self.assertIn("bomba.horas_bombeo = 14 h  [Horas de bombeo al día]", lines)
        self.assertTrue(all(line.startswith("bomba.") for line in lines))
        self.assertEqual(caudal("explicar", project, "bom").returncode, 2)

    def test_what_the_norm_supplies_is_left_to_it(self):
        text = (self.new("a", "--norma", "pe-rural") / "proyecto.yaml").read_text()
        self.assertIn("\nnorma: pe-rural\n", text)
        self.assertIn("  # factor_maximo_diario: 1.3 ", text)
        self.assertIn("\n  factor_maximo_diario:", (self.new("b") / "proyecto.yaml").read_text())

    def test_the_norm_sets_the_tax_of_every_type(self):
        for kind in TYPES:
            project = self.new(kind, "--tipo", kind, "--norma", "pe-urbana")
            values = json.loads(caudal("revisar", project, "--json").stdout)["valores"]
            tax, taxed = (values[f"costos.{id}"]["valor"] for id in ("impuesto", "subtotal"))
            self.assertAlmostEqual(tax, 0.18 * taxed, delta=0.01, msg=kind)

    def test_only_a_project_with_no_norm_is_told_of_them(self):
        self.assertIn("--norma", caudal("nuevo", self.folder / "a").stdout)
        self.assertNotIn("--norma", caudal("nuevo", self.folder / "b", "--norma", "sv-anda").stdout)

    def test_nothing_is_overwritten(self):
        (self.folder / "perfil.csv").write_text("mío")
        done = caudal("nuevo", self.folder)
        self.assertEqual(done.returncode, 2)
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["mío"])

    def test_a_wrong_option_creates_nothing(self):
        done = caudal("nuevo", self.folder / "a", "--tipo", "bonbeo", "--norma", "pe-rura")
        self.assertIn("¿quiso decir «bombeo»?", done.stderr)
        self.assertIn("«pe-rural»", done.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])


unittest.main()
