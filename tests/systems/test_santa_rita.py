"""A system of a shape that no sample has, worked out again here from its data alone.

Two wells fill a cistern, a booster lifts the water to an upper tank that serves one sector, and a
gravity line takes the rest to a lower tank. Bores and walls are those of ASTM D2241.
"""

import math
from pathlib import Path

from e2e import Case, main, pdf_text

PROJECT = Path("tests/systems/santa-rita").resolve()

PEOPLE = [640 * 5 * 1.025**year for year in range(21)]
AVERAGE = math.ceil(PEOPLE[20]) * 100 / 86400 * 1.16 * 1.20  # l/s, with other uses and losses
PEAK_DAY = 1.5 * AVERAGE
UPPER_PROFILE = [(0, 618), (300, 631.5), (600, 655), (800, 652), (1200, 690)]
GRAVITY_PROFILE = [(0, 690), (300, 672), (700, 648), (1100, 660), (1500, 655)]
OUTSIDE = {3: 0.0889, 4: 0.1143, 5: 0.1413, 6: 0.168275}


def length(profile):
    return sum(map(math.dist, profile, profile[1:]))


def bore(inches, sdr):
    return OUTSIDE[inches] * (1 - 2 / sdr)


def gradient(flow, diameter):
    return 10.67 * (flow / 1000 / 150) ** 1.852 / diameter**4.87


def speed(flow, diameter):
    return flow / 1000 / (math.pi * diameter**2 / 4)


def water_depth(volume, area_of):
    """In the smallest deposit, in steps of 0.1 m, half as high as wide with 0.3 m of freeboard."""
    width = next(n / 10 for n in range(10, 300) if area_of(n / 10) * (n / 20 - 0.3) >= volume)
    return volume / area_of(width)


def circle(diameter):
    return math.pi * diameter**2 / 4


BOOSTED = PEAK_DAY * 24 / 16
CISTERN = BOOSTED / 1000 * 20 * 60  # the norm's twenty minutes
UPPER_TANK = 0.40 * AVERAGE * 86.4
LOWER_TANK = 0.65 * UPPER_TANK
CISTERN_FLOOR = 618 - 1.9  # buried to the top of its wall
CISTERN_FULL = CISTERN_FLOOR + water_depth(CISTERN, lambda side: side**2)
UPPER_FULL = 690 + water_depth(UPPER_TANK, circle)
LOWER_FULL = 655 + water_depth(LOWER_TANK, circle)


class Lift:
    """A station and its main. A well's column loses 5 % of its length."""

    def __init__(self, share, low, high, run, inches, sdr, efficiency, column=0):
        self.flow, self.inches, self.sdr = share * BOOSTED, inches, sdr
        self.speed = speed(self.flow, bore(inches, sdr))
        self.head = high - low + gradient(self.flow, bore(inches, sdr)) * run + 0.05 * column
        self.power = self.flow * self.head / (76 * efficiency)
        self.motor = next(hp for hp in (5, 7.5, 10, 15, 20, 25, 30, 40) if hp >= 1.15 * self.power)
        self.energy = self.power * 0.7457 * 16 / 1.5 * 365
        celerity = (1000 * (1 / 2.157e9 + (sdr - 2) / 2.756e9)) ** -0.5
        self.surge = celerity * self.speed / 9.81


NORTH_RUN = length([(0, 600), (200, 606), (450, 618)])
LIFTS = {
    ("bomba_norte", "linea_norte"): Lift(0.6, 573, CISTERN_FULL, NORTH_RUN, 5, 26, 0.70, 33),
    ("bomba_sur", "linea_sur"): Lift(0.4, 577, CISTERN_FULL, 700, 4, 26, 0.68, 25),
    ("rebombeo", "impulsion"): Lift(
        1, CISTERN_FLOOR, UPPER_FULL, length(UPPER_PROFILE), 6, 17, 0.72
    ),
}


class SantaRita(Case):
    def expect(self, results, expected, tolerance=1e-3):
        for id, value in expected.items():
            with self.subTest(id):
                self.assertAlmostEqual(
                    results["valores"][id]["valor"], value, delta=tolerance * abs(value)
                )

    def test_the_demand_is_shared_among_wells_and_tanks(self):
        expected = {
            "poblacion.total": 5244,
            "demanda.caudal_medio": AVERAGE,
            "bomba_norte.caudal": 0.6 * BOOSTED,
            "bomba_sur.caudal": 0.4 * BOOSTED,
            "rebombeo.caudal": BOOSTED,
            "conduccion.caudal": 0.65 * PEAK_DAY,
            "cisterna.volumen": CISTERN,
            "tanque_alto.volumen": UPPER_TANK,
            "tanque_bajo.volumen": LOWER_TANK,
            "cisterna.nivel_maximo": CISTERN_FULL,
            "tanque_alto.nivel_maximo": UPPER_FULL,
            "tanque_bajo.nivel_maximo": LOWER_FULL,
            "calidad.cloracion.cloro_horario": BOOSTED * 3.6 * 1.5,
        }
        self.expect(self.results(PROJECT), expected, 1e-9)

    def test_each_station_lifts_its_share_between_the_right_levels(self):
        results = self.results(PROJECT)
        for (station, line), lift in LIFTS.items():
            expected = {
                f"{line}.diametro_interior": 1000 * bore(lift.inches, lift.sdr),
                f"{line}.velocidad": lift.speed,
                f"{line}.carga_total": lift.head,
                f"{line}.sobrepresion": lift.surge,
                f"{station}.potencia": lift.power,
                f"{station}.potencia_motor": lift.motor,
                f"{station}.energia_anual": lift.energy,
            }
            self.expect(results, expected)

    def test_the_gravity_line_spends_the_fall_between_the_tanks(self):
        flow = 0.65 * PEAK_DAY
        wide, narrow = bore(4, 26), bore(3, 26)
        fall, run = 690 - LOWER_FULL - 2, length(GRAVITY_PROFILE)
        self.assertLess(gradient(flow, wide) * run, fall)
        self.assertGreater(gradient(flow, narrow) * run, fall)
        lowest_axis = 648 - 1.0 - OUTSIDE[3] / 2
        expected = {
            "conduccion.longitud": run,
            "conduccion.perdida_total": fall,
            "conduccion.velocidad_menor": speed(flow, wide),
            "conduccion.velocidad_mayor": speed(flow, narrow),
            "conduccion.presion_maxima": UPPER_FULL - lowest_axis,
        }
        self.expect(self.results(PROJECT), expected)

    def test_the_cistern_holds_what_a_faster_booster_takes_beyond_its_inflow(self):
        results = self.results(PROJECT, "rebombeo.horas_bombeo=10 h")
        shortfall = (PEAK_DAY * 24 / 10 - BOOSTED) * 3.6 * 10
        self.expect(results, {"cisterna.volumen": shortfall})

    def test_a_cistern_of_a_fixed_volume_is_only_warned_of_a_faster_booster(self):
        results = self.results(PROJECT, "rebombeo.horas_bombeo=10 h", "cisterna.volumen=40 m³")
        self.expect(results, {"cisterna.volumen": 40})
        verdicts = {check["id"]: check["estado"] for check in results["verificaciones"]}
        self.assertEqual(verdicts["cisterna.bombeo_seguido"], "advertencia")

    def test_the_evaluation_counts_all_three_stations_and_every_house(self):
        results = self.results(PROJECT)
        direct = results["valores"]["costos.costo_directo"]["valor"]
        benefits = sum(
            math.ceil(PEOPLE[year] / 5 - 1e-9) * 14 * 12 / 1.08**year for year in range(1, 21)
        )
        expected = {
            "evaluacion.inversion": direct * 1.15 * 1.15,
            "evaluacion.energia_horizonte": 0.20 * sum(lift.energy for lift in LIFTS.values()),
            "evaluacion.cloro_horizonte": 4.5 * AVERAGE * 86400 * 365 * 1.5e-6 / 0.65,
            "evaluacion.beneficio_actual": benefits,
            "evaluacion.capacidad_de_pago": 0.03 * 320,
        }
        self.expect(results, expected)

    def test_each_document_tells_the_components_apart(self):
        titles = ("Pozo norte", "Pozo sur", "Bomba sur", "Rebombeo", "Tanque alto", "Tanque bajo")
        for document in ("memoria", "monografia", "expediente"):
            with self.subTest(document):
                folder = self.generate(PROJECT, "--documento", document, into=document)
                text = pdf_text(folder / "informe.pdf")
                for said in (*titles, f"{UPPER_TANK:.2f}", f"{BOOSTED:.2f}"):
                    self.assertIn(said, text)
                self.assertNotIn("»»", text)


main()
