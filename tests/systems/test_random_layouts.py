"""Random systems of every type of component, whose flows and heads are worked out again here.

CAUDAL_LAYOUTS=100:400 takes that range of seeds, and writes the outputs of every one.
"""

import functools
import json
import os
import re

from e2e import Case, main, pdf_text
from layouts import Layout, unsettle, write_project

LONG = os.environ.get("CAUDAL_LAYOUTS")
SEEDS = range(*map(int, (LONG or "0:14").split(":")))
WRITTEN = SEEDS if LONG else (3, 5)
DEBRIS = re.compile(r"\b(nan|inf|null)\b|\{\{|\{%|\*\*|«»|-0\.0+ ")


def number(text):
    return float(text.split()[0])


class Balance:
    """The flows of a layout, in l/s, from its data and the town's demand."""

    def __init__(self, layout, average, peak_hour):
        self.layout, self.parts, self.average = layout, layout.parts, average
        self.hour_factor = peak_hour / average

    def kind(self, name):
        return self.parts[name]["tipo"]

    def before(self, name):
        return self.parts[name].get("desde", [])

    def after(self, name):
        return [other for other in self.parts if name in self.before(other)]

    def stated(self, name, key):
        """What the unbranched run that ends in `name` says that it brings."""
        part = self.parts[name]
        if key == "caudal_aporte" and part["tipo"] == "fuente_existente":
            return number(part["caudal"])
        if key in part or len(self.before(name)) != 1:
            return number(part.get(key, "0"))
        return self.stated(self.before(name)[0], key)

    def brought(self, feeder, target):
        average, peak = self.load(target)
        feeders = self.before(target)
        if len(feeders) == 1:
            return average, peak
        fixed = {name: self.stated(name, "caudal_aporte") for name in feeders}
        peaks = {n: fixed[n] or peak * self.stated(n, "fraccion_aporte") / 100 for n in feeders}
        own, steady = peaks[feeder] or peak - sum(peaks.values()), sum(fixed.values())
        if fixed[feeder]:
            return own * min(1, average / steady), own
        return max(average - steady, 0) * own / (peak - steady), own

    @functools.cache
    def load(self, name):
        """The average day and the peak day."""
        own = self.layout.served.get(name, 0) * self.average
        parts = [(own, own * self.layout.day_factor)]
        parts += [self.brought(name, target) for target in self.after(name)]
        return tuple(map(sum, zip(*parts)))

    def drawn_by_network(self, name):
        average, peak = self.load(name)
        fire = self.parts[name].get("incendio")
        return max(average * self.hour_factor, peak + number(fire["caudal"]) if fire else 0)


class RandomLayouts(Case):
    def close(self, id, expected, tolerance=1e-6):
        self.assertAlmostEqual(
            self.value[id], expected, delta=tolerance * max(abs(expected), 1), msg=id
        )

    def check_flow(self, balance, name):
        kind, (average, peak) = balance.kind(name), balance.load(name)
        after = balance.after(name)
        if kind == "estacion_bombeo":
            flow = self.value[f"{name}.caudal"]
            self.close(f"{after[0]}.caudal", flow)
            self.close(f"{name}.horas_bombeo", 24 * peak / flow)
            self.close(f"{name}.horas_dia_medio", 24 * average / flow)
        elif kind.startswith("linea"):
            following = balance.kind(after[0])
            if following == "red":
                self.close(f"{name}.caudal", balance.drawn_by_network(after[0]))
            elif following in ("linea_impulsion", "estacion_bombeo"):
                for target in after:
                    share = balance.load(target)[1] / peak
                    self.close(f"{target}.caudal", share * self.value[f"{name}.caudal"])
            elif kind == "linea_conduccion":
                self.close(f"{name}.caudal", peak)
        elif kind == "tanque":
            least = number(balance.parts[name]["regulacion"]) / 100 * average * 86.4
            self.assertGreaterEqual(self.value[f"{name}.capacidad"], least * (1 - 1e-9))

    def loss(self, part, name):
        """Hazen-Williams is repeated here; Darcy-Weisbach is taken as given."""
        if "friccion" not in part:
            flow, bore = self.value[f"{name}.caudal"], self.value[f"{name}.diametro_interior"]
            ratio = flow / 1000 / self.value[f"{name}.coeficiente_c"]
            friction = (
                10.67 * ratio**1.852 / (bore / 1000) ** 4.87 * self.value[f"{name}.longitud"]
            )
            self.close(
                f"{name}.perdida_tuberia",
                friction * (1.08 if "perdidas_menores" in part else 1),
                0.01,
            )
        return self.value[f"{name}.perdida_tuberia"]

    def follow(self, balance, name, head):
        """From the head at the start of a pumping main down to each of its ends."""
        self.close(f"{name}.cota_piezometrica_inicial", head)
        if f"{name}.presiones" in self.tables:
            *_, working, highest = self.tables[f"{name}.presiones"]["filas"][0]
            self.assertAlmostEqual(highest, working + self.value[f"{name}.sobrepresion"])
        head -= self.loss(balance.parts[name], name)
        for target in balance.after(name):
            kind = balance.kind(target)
            if kind == "linea_impulsion":
                self.follow(balance, target, head)
            elif kind == "red":
                self.close(f"{target}.carga_entrada", head)
                self.assertGreater(self.value[f"{target}.presion_minima"], 10 - 1e-3)
            else:
                spent = self.value.get(f"{name}.carga_valvula")
                self.assertGreater(3 if spent is None else spent, 3 - 1e-6)
                spent = spent or self.value.get(f"{name}.carga_punto_alto", 0)
                level = "cota_succion" if kind == "estacion_bombeo" else "cota_llegada"
                self.close(f"{target}.{level}", head - spent)

    def check_heads(self, balance, name):
        if balance.kind(name) != "estacion_bombeo":
            return
        head = self.value[f"{name}.cota_succion"] + self.value[f"{name}.carga"]
        self.follow(balance, balance.after(name)[0], head - self.value.get(f"{name}.perdida", 0))

    def check_model(self, results):
        """The exported model, solved as a network, gives the flows and heads of the report."""
        self.assertNotIn("sistema.modelo_omitidos", results["textos"])
        for row in results["tablas"]["sistema.modelo_comparacion"]["filas"]:
            for reported, modelled in (row[1:3], row[3:5]):
                if reported is not None:
                    self.assertAlmostEqual(modelled, reported, delta=0.04 * reported, msg=row[0])

    def check_works(self, balance, results):
        built = {row[0] for row in results["tablas"]["obras"]["filas"]}
        new = {name for name in balance.parts if balance.kind(name) != "fuente_existente"}
        self.assertEqual(new - built, set())
        self.assertNotIn("costos.obras_sin_metrar", [c["id"] for c in results["verificaciones"]])

    def read_outputs(self, out):
        text = pdf_text(out / "informe.pdf")
        found = [text[max(m.start() - 50, 0) : m.end() + 30] for m in DEBRIS.finditer(text)]
        self.assertEqual(found, [])
        return json.loads((out / "resultados.json").read_text())

    def study(self, seed, folder):
        if seed not in WRITTEN:
            return self.results(folder)
        return self.read_outputs(self.generate(folder, into=f"{seed}/out"))

    def test_an_unsettled_layout_gives_a_report_or_says_what_to_change(self):
        for seed in SEEDS if LONG else SEEDS[:4]:
            with self.subTest(seed=seed):
                layout = Layout(seed)
                folder = write_project(self.scratch / str(seed), unsettle(layout, layout.project()))
                run = self.caudal("generar", folder, status=(0, 2))
                errors = [line for line in run.stderr.splitlines() if "error" in line]
                self.assertEqual(bool(errors), run.returncode == 2)
                for error in errors:
                    self.assertRegex(error, r"^proyecto\.yaml:\d+:\d+: error: ")
                    self.assertNotRegex(error, "interno|no se puede calcular")
                if errors:
                    self.assertIn("ayuda: ", run.stderr)
                else:
                    self.read_outputs(folder / "salida")

    def test_every_layout_keeps_its_water_and_its_heads(self):
        for seed in SEEDS:
            with self.subTest(seed=seed):
                layout = Layout(seed)
                results = self.study(
                    seed, write_project(self.scratch / str(seed), layout.project())
                )
                self.value = {id: entry["valor"] for id, entry in results["valores"].items()}
                self.tables = results["tablas"]
                town = [self.value[f"demanda.caudal_{n}"] for n in ("medio", "maximo_horario")]
                balance = Balance(layout, *town)
                for name in layout.parts:
                    self.check_flow(balance, name)
                    self.check_heads(balance, name)
                self.check_works(balance, results)
                if not any("incendio" in part for part in layout.parts.values()):
                    self.check_model(results)


main()
