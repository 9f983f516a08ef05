"""Random systems that an engineer could have drawn, each from a seed."""

import json
import random

NORMS = ("pe-urbana", "pe-rural", "ni-urbana", "ni-rural", "gt-infom", "sv-anda")
DOCUMENTS = ("memoria", "monografia", "expediente")
DOLLARS = {"USD": 1, "PEN": 3.75, "NIO": 36.6, "GTQ": 7.7}
SERIES = ("PVC SDR 26", "PVC SDR 17", "PVC ISO 4422 clase 15", "PEAD PE100 SDR 11", "HG cédula 40")


class Layout:
    """`parts` is «sistema»; `served` has each part's own share of the demand."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.parts, self.ground, self.served = {}, {}, {}
        self.people = self.random.choice((180, 450, 900, 2500, 6000, 15000))
        self.allowance = self.random.choice((80, 120, 180))
        self.day_factor, self.hour_factor = self.random.choice(((1.3, 2.0), (1.5, 2.5)))
        self.peak_day = self.people * 1.02**20 * self.allowance / 86400 * self.day_factor
        self.base = self.random.choice((60, 400, 2800))
        self.sectors = {}
        self.random.choice((self.around_a_tank,) * 3 + (self.without_a_tank,))()
        self.share_demand()

    def chance(self, probability):
        return self.random.random() < probability

    def between(self, low, high):
        return round(self.random.uniform(low, high), 2)

    def add(self, kind, stem, ground, feeders=(), **keys):
        name = f"{stem}_{sum(other.startswith(stem) for other in self.parts) + 1}"
        self.parts[name] = {"tipo": kind, **keys}
        if feeders:
            self.parts[name]["desde"] = list(feeders)
        self.ground[name] = ground
        return name

    # Sources

    def well(self, ground):
        depth = self.random.randint(8, 40)
        keys = {"cota": f"{ground} m", "profundidad": f"{depth + 60} m", "diametro": '10"'}
        keys |= {"profundidad_estatica": f"{depth} m", "abatimiento": f"{self.between(2, 12)} m"}
        if self.chance(0.8):
            keys["caudal_seguro"] = f"{self.peak_day * self.between(1, 4):.2f} l/s"
        return self.add("pozo", "pozo", ground, **keys)

    def dug_well(self, ground):
        keys = {"cota": f"{ground} m", "diametro": "1.5 m", "profundidad": "12 m"}
        keys |= {"columna_agua": "5 m", "columna_util": "3 m", "recarga": "60 l/min"}
        return self.add("pozo_excavado", "noria", ground, **keys)

    def intake(self, ground):
        keys = {"cota": f"{ground} m", "clase": self.random.choice(("manantial", "superficial"))}
        keys["caudal_estiaje"] = f"{self.peak_day * self.between(0.9, 4):.2f} l/s"
        return self.add("captacion", "toma", ground, **keys)

    def low_source(self, ground):
        kinds = (
            self.well,
            self.well,
            self.intake,
            self.dug_well if self.people < 500 else self.well,
        )
        return self.random.choice(kinds)(ground)

    # Lines, each of which ends at the ground level `end`

    def line(self, kind, stem, feeder, end, **keys):
        start, length = self.ground[feeder], self.random.randint(150, 2500)
        keys["tuberia"] = {"serie": self.random.choice(SERIES)}
        if self.chance(0.7):
            count = self.random.randint(2, 7)
            rise = 0.1 * abs(end - start)
            inner = [
                [
                    length * i // count,
                    round(start + (end - start) * i / count + self.between(-6, rise), 2),
                ]
                for i in range(1, count)
            ]
            keys["perfil"] = [[0, start], *inner, [length, end]]
        else:
            keys["longitud"] = f"{length} m"
        if self.chance(0.2):
            keys["friccion"] = {"metodo": "darcy_weisbach"}
        if self.chance(0.3):
            keys["perdidas_menores"] = "8 %"
        return self.add(kind, stem, end, [feeder], **keys)

    def gravity(self, feeder, end):
        return self.line("linea_conduccion", "conduccion", feeder, end)

    def pump(self, feeder, end, timed=True):
        keys = {"eficiencia": f"{self.random.randint(55, 80)} %"}
        if self.parts[feeder]["tipo"].startswith("linea"):
            keys["cota"] = f"{self.ground[feeder]} m"
        elif timed and self.chance(0.8):
            keys["horas_bombeo"] = f"{self.random.choice((10, 12, 16, 16, 20))} h"
        if self.chance(0.2):
            keys["bombas"] = 2
        station = self.add("estacion_bombeo", "bomba", self.ground[feeder], [feeder], **keys)
        return self.line("linea_impulsion", "impulsion", station, end)

    def lift(self, feeder, end, timed=True):
        """One station, or two in series with nothing between them."""
        if self.chance(0.15):
            feeder = self.pump(feeder, round((self.ground[feeder] + end) / 2, 2), timed)
        return self.pump(feeder, end, timed)

    # Deposits and networks, on the ground at the end of their feeders

    def tank(self, *feeders):
        ground = self.ground[feeders[0]]
        keys = {"cota": f"{ground} m", "regulacion": f"{self.random.choice((20, 25, 30))} %"}
        if self.chance(0.3):
            keys["reserva"] = "10 %"
        return self.add("tanque", "tanque", ground, feeders, **keys)

    def cistern(self, *feeders):
        ground = self.ground[feeders[0]]
        return self.add(
            "cisterna", "cisterna", ground, feeders, cota=f"{ground} m", retencion="30 min"
        )

    def plant(self, *feeders):
        ground = self.ground[feeders[0]]
        keys = {"cota": f"{ground} m", "cota_llegada": f"{ground + 6:.2f} m"}
        keys |= {"cota_salida": f"{ground + 5:.2f} m", "capacidad": f"{3 * self.peak_day:.1f} l/s"}
        return self.add("planta_tratamiento", "planta", ground, feeders, **keys)

    def network(self, feeder, ground):
        count = self.random.randint(3, 8)
        nodes, pipes = [], []
        for i in range(1, count + 1):
            level = round(ground - self.between(-3, 12), 2) if i > 1 else ground
            place = {"este": 150 * i, "norte": self.random.randint(-200, 200)}
            nodes.append({"nudo": f"N{i}", "cota": level, **place})
            feeding = self.random.sample(range(1, i), min(i - 1, 1 + self.chance(0.3)))
            pipes += [{"desde": f"N{j}", "hasta": f"N{i}"} for j in feeding]
        keys = {"nudos": nodes, "tramos": [{"tramo": f"T{i}", **p} for i, p in enumerate(pipes, 1)]}
        keys |= {"tuberia": {"serie": "PVC SDR 26"}, "presion_minima_admisible": "10 mca"}
        if self.people > 2000 and self.chance(0.2):
            keys["incendio"] = {"caudal": "8 l/s", "nudos": [f"N{count}"]}
        self.served[self.add("red", "red", ground, [feeder], **keys)] = None

    # Shapes

    def divide(self, trunk, depth):
        if "perfil" not in self.parts[trunk]:
            self.parts[trunk]["cota_bifurcacion"] = f"{self.ground[trunk]} m"
        for _ in range(self.random.choice((2, 2, 3))):
            end = round(self.ground[trunk] + self.between(3, 35), 2)
            branch = self.line("linea_impulsion", "ramal", trunk, end)
            if depth < 2 and self.chance(0.12):
                self.divide(branch, depth + 1)
            else:
                self.distribute(self.tank(branch), depth + 1)

    def pump_onwards(self, feeder, depth):
        end = round(self.ground[feeder] + self.between(15, 60), 2)
        if self.chance(0.4):
            self.divide(self.pump(feeder, end), depth)
        else:
            self.distribute(self.tank(self.lift(feeder, end)), depth + 1)

    def distribute(self, tank, depth):
        ground = self.ground[tank]
        lower = round(ground - self.between(22, 45), 2)
        way = self.random.choice(("taps", "taps", "network", "line", "tower", "pumps"))
        if way == "taps":
            self.served[tank] = None
        elif way == "network":
            self.network(tank, lower)
        elif way == "line":
            self.network(self.gravity(tank, lower), lower)
        elif way == "tower":
            self.parts[tank]["elevado"] = "sí"
            self.network(tank, ground)
        else:
            end = round(ground + self.between(3, 15), 2)
            self.network(self.pump(tank, end, timed=False), end)
        if depth < 2 and self.chance(0.25):
            end = round(ground - self.between(20, 140), 2)
            self.distribute(self.tank(self.gravity(tank, end)), depth + 1)
        elif depth < 1 and self.chance(0.25):
            self.pump_onwards(tank, depth)

    def bring(self, ground):
        """A new source and its way to `ground`: the source, and the last part of that way."""
        if self.chance(0.35):
            source = self.intake(round(ground + self.between(25, 160), 2))
            return source, self.gravity(source, ground)
        source = self.low_source(round(ground - self.between(10, 50), 2))
        return source, self.lift(source, ground)

    def around_a_tank(self):
        ways = [self.bring(self.base) for _ in range(self.random.choice((1, 1, 2, 3)))]
        for source, _ in ways[1:]:
            share = self.random.randint(15, 30)
            if self.chance(0.5):
                self.parts[source]["fraccion_aporte"] = f"{share} %"
            else:
                self.parts[source]["caudal_aporte"] = f"{self.peak_day * share / 100:.3f} l/s"
        feeders = [last for _, last in ways]
        if self.chance(0.2):
            feeders = [self.plant(*feeders)]
        if self.chance(0.2):
            flow = f"{self.peak_day * self.between(0.1, 0.3):.3f} l/s"
            feeders.append(self.add("fuente_existente", "fuente", self.base, caudal=flow))
        if self.chance(0.4):
            self.pump_onwards(self.cistern(*feeders), 0)
        else:
            self.distribute(self.tank(*feeders), 0)

    def without_a_tank(self):
        way = self.random.choice(("pumps", "pumps", "line", "source", "branches"))
        if way == "branches":
            self.divide(self.pump(self.low_source(self.base - 20), self.base), 0)
        elif way == "pumps":
            self.network(self.lift(self.low_source(self.base - 10), self.base, False), self.base)
        elif way == "line":
            self.network(self.gravity(self.intake(self.base + 45), self.base), self.base)
        else:
            self.network(self.intake(self.base + 30), self.base)

    def share_demand(self):
        names, by_sector = list(self.served), self.chance(0.5)
        even = 100 // len(names)
        shares = [self.random.randint(even // 2 + 1, even) for _ in names[1:]]
        for name, share in zip(names, [100 - sum(shares), *shares]):
            self.served[name] = share / 100
            if len(names) > 1 and by_sector:
                self.sectors[f"sector {name}"] = f"{share} %"
                self.parts[name]["sectores"] = f"sector {name}"
            elif len(names) > 1:
                self.parts[name]["fraccion_demanda"] = f"{share} %"

    def project(self):
        currency = self.random.choice(list(DOLLARS))
        heading = {"nombre": "Sistema de prueba", "lugar": "Ninguna parte", "moneda": currency}
        if currency != "USD":
            heading["tipo_cambio"] = {"USD": DOLLARS[currency]}
        growth = {"metodo": "geometrico", "tasa": "2 %"}
        demand = {"dotacion": f"{self.allowance} l/hab/d", "perdidas": "0 %"}
        demand |= {
            "factor_maximo_diario": self.day_factor,
            "factor_maximo_horario": self.hour_factor,
        }
        if self.sectors:
            demand["sectores"] = self.sectors
        project = {
            "formato": 1,
            "proyecto": heading,
            "norma": self.random.choice(NORMS),
            "documento": self.random.choice(DOCUMENTS),
            "poblacion": {
                "habitantes": self.people,
                "habitantes_por_vivienda": 5,
                "anio_base": 2026,
                "periodo": "20 años",
                "crecimiento": growth,
            },
            "demanda": demand,
            "sistema": self.parts,
        }
        if self.chance(0.6):
            project["calidad"] = {"cloracion": {"dosis": "1.5 mg/l"}}
        if self.chance(0.8):
            project["costos"] = {"gastos_generales": "10 %", "utilidad": "5 %", "impuesto": "15 %"}
            if self.chance(0.7):
                project["evaluacion"] = {
                    "tasa_descuento": "8 %",
                    "precio_energia": "0.18 USD/kWh",
                    "precio_cloro": "4.5 USD/kg",
                    "beneficio_por_vivienda": "14 USD/mes",
                }
        return project


def options(part, peak_day):
    """Keys that an engineer might add to a part, whether or not they suit its place."""
    flow, hours = round(2 * peak_day, 2), [1] * 6 + [5, 8, 6, 4, 4, 6] * 2 + [5, 4, 3, 2, 1, 1]
    curve = [["0 l/s", "170 m"], [f"{flow} l/s", "130 m"], [f"{2 * flow} l/s", "40 m"]]
    line = [{"tuberia": {"serie": "PVC SDR 26", "diametro": '4"'}}, {"presion_llegada": "4 mca"}]
    line += [
        {"tuberia": {"interior": "90 mm", "coeficiente_c": 140}},
        {"instalacion": "superficial"},
    ]
    line += [
        {"tramos": [{"desde": "0+020", "hasta": "0+060", "serie": "HG liviano", "diametro": '3"'}]}
    ]
    main = [{"margen": "10 %"}, {"llegada": {"longitud": "8 m", "diametro": '2"', "suma_k": 4}}]
    main += [{"golpe": {"metodo": "mendiluce", "base": "carga_total", "alivio": "50 %"}}]
    deposit = [{"volumen": "30 m³"}, {"volumen_existente": "20 m³"}, {"metodo": "curva_masa"}]
    by_type = {
        "estacion_bombeo": [{"curva": curve}] * 3
        + [{"caudal": f"{flow} l/s"}, {"energia": "0.2 USD/kWh"}],
        "linea_impulsion": line + main,
        "linea_conduccion": line + [{"caudal": f"{flow} l/s"}],
        "tanque": deposit + [{"control": {"arranque": "0.5 m", "dias": 2}}, {"elevado": "sí"}],
        "cisterna": deposit,
        "red": [{"incendio": {"caudal": "5 l/s", "nudos": ["N2"]}}, {"friccion": "darcy_weisbach"}],
        None: [{"variacion_horaria": hours}],
    }
    kind = part.get("tipo")
    return by_type.get(kind, []) + ([] if kind in (None, "red") else [{"existente": "sí"}])


def unsettle(layout, project):
    """Adds some keys and forgets others, so that the project may no longer be valid."""
    pick = layout.random.choice
    parts = [project["demanda"], *layout.parts.values()]
    for part in (pick(parts) for _ in range(2 + len(parts) // 2)):
        part |= pick(options(part, layout.peak_day))
    if layout.chance(0.4):
        part = pick(parts[1:])
        part.pop(pick([key for key in part if key != "tipo"]))
    if layout.chance(0.2):
        del project["norma"]
    return project


def write_project(folder, project):
    """JSON is YAML too."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "proyecto.yaml").write_text(json.dumps(project, ensure_ascii=False, indent=1))
    return folder
