"""Holds the program to what was released as `formato: 1`.

formato-1/ has projects, templates and norms as users stored them, and nombres.txt every name that a
user's file or script may rely on. Nothing there may be changed or removed to make this pass. When a
release adds names, `test_format_1.py --record` appends them.
"""

import json
import re
import sys
from pathlib import Path

import e2e

FROZEN = Path(__file__).resolve().parent / "formato-1"
PROJECTS = sorted((FROZEN / "proyectos").iterdir())
COMMANDS = "generar revisar nuevo explicar auditar comparar lote red ayuda".split()
KEYED_BY_IDS = {"valores", "textos", "tablas", "figuras", "nudos", "tramos"}


def schema_keys(schema, path):
    """Each key's path, and each word that it accepts."""
    if isinstance(schema, list):
        for part in schema:
            yield from schema_keys(part, path)
    elif isinstance(schema, dict):
        if "if" in schema:
            yield from schema_keys(schema["then"], schema["if"]["properties"]["tipo"]["enum"][0])
        for name, part in schema.get("properties", {}).items():
            yield f"{path}.{name}"
            yield from schema_keys(part, f"{path}.{name}")
        yield from (f"{path}={word}" for word in schema.get("enum", []))
        for name in ("anyOf", "allOf", "items", "additionalProperties"):
            yield from schema_keys(schema.get(name), path)


def json_fields(value, path):
    if isinstance(value, list):
        for item in value:
            yield from json_fields(item, path)
    elif isinstance(value, dict):
        for name, item in value.items():
            field = f"{path}.{'*' if path.rpartition('.')[2] in KEYED_BY_IDS else name}"
            yield field
            yield from json_fields(item, field)


def result_ids(results):
    """Of the ids that differ only by their key, the form `name[]`."""
    for kind in ("valores", "textos", "figuras"):
        yield from (re.sub(r"\[.*\]", "[]", name) for name in results[kind])
    for name, table in results["tablas"].items():
        yield from (f"{name}:{column['nombre']}" for column in table["columnas"])


class Format1(e2e.Case):
    def output(self, *arguments):
        return self.caudal(*arguments, status=(0, 1)).stdout

    def interface(self):
        for command in COMMANDS:
            usage = self.output("ayuda", command).splitlines()[0]
            yield from (f"opción {command} {flag}" for flag in re.findall(r"\[(-[-\w]+)", usage))
        schema = json.loads(self.output("ayuda", "--esquema"))
        keys = schema_keys([schema, schema["definitions"]["componente"]], "")
        yield from (f"clave {key.lstrip('.')}" for key in keys)
        manual = self.output("ayuda", "plantillas")
        yield from (f"etiqueta {name}" for name in re.findall(r"\{% (\w+)", manual))
        yield from (f"filtro {name}" for name in re.findall(r"\| ([a-z_]+)", manual))
        files = (path for path in Path("templates").rglob("*") if path.is_file())
        yield from (
            f"archivo {p.relative_to('templates')}" for p in files if "proyectos" not in p.parts
        )

    def results_and_fields(self):
        printed = []
        for project in PROJECTS:
            printed.append(("resultados", self.results(project)))
            yield from (f"id {project.name} {name}" for name in result_ids(printed[-1][1]))
        own = FROZEN / "proyectos" / "propio"
        for command, *operands in (
            ("auditar", own, FROZEN / "cifras.csv"),
            ("comparar", own, FROZEN / "proyectos" / "gravedad"),
            ("red", FROZEN / "modelo.inp", "--periodo"),
        ):
            printed.append((command, json.loads(self.output(command, *operands, "--json"))))
        yield from (
            f"campo {field}" for name, value in printed for field in json_fields(value, name)
        )

    def test_every_released_name_remains(self):
        names = {*self.interface(), *self.results_and_fields()}
        record = FROZEN / "nombres.txt"
        released = set(record.read_text().splitlines())
        if RECORDING:
            record.write_text("".join(f"{name}\n" for name in sorted(released | names)))
        self.assertGreater(len(released), 1000)
        self.assertEqual(sorted(released - names), [])

    def test_every_stored_project_generates_with_the_stored_templates(self):
        for project in PROJECTS:
            with self.subTest(project.name):
                out = self.scratch / project.name
                run = self.caudal("generar", project, "-o", out, "--plantillas", FROZEN / "agencia")
                self.assertEqual(run.stderr, "")
                self.assertLessEqual(
                    {"informe.pdf", "calculos.xlsx", "resultados.json"}, set(e2e.contents(out))
                )

    def test_a_stored_template_and_norm_say_what_they_said(self):
        text = e2e.pdf_text(self.generate(FROZEN / "proyectos" / "propio") / "informe.pdf")
        # 1000 people grow by 2 % for 10 years; 120 l each, times 1.5, pumped in 12 h, is 5 l/s.
        for part in (
            "Habrá 1200 hab el 21 de diciembre de 2026",
            "Se bombean 6 l/s (95,1 gpm), en lugar de 5,00 l/s, es decir, 259 m³ al día",
            "cuatro componentes: pozo, bomba, linea y tanque",
            "La velocidad cumple",
            "{{ tal cual }}",
            "Texto de ejemplo del proyectista",
            "Directiva de ejemplo",
        ):
            self.assertTrue(part in text, part)

    def test_exit_statuses_are_what_they_were(self):
        own = FROZEN / "proyectos" / "propio"
        self.caudal("revisar", own, status=(0,))
        self.caudal("revisar", own, "--fijar", "bomba.caudal=20 l/s", status=(1,))
        self.caudal("auditar", own, FROZEN / "cifras.csv", status=(1,))
        self.caudal("revisar", own, "--fijar", "bomba.caudal=20 m", status=(2,))


RECORDING = "--record" in sys.argv
sys.argv = [word for word in sys.argv if word != "--record"]
e2e.main()
