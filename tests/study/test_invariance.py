"""Seeded properties of every sample: neither its units nor its order changes a result."""

import math
import random
import re

import yaml

import e2e

# Each unit, and others with what one of it is worth in them.
OTHER_UNITS = {
    "m": [("cm", 100), ("pies", 1 / 0.3048), ("km", 0.001)],
    "mm": [("pulg", 1 / 25.4), ("m", 0.001)],
    "l/s": [("m³/d", 86.4), ("gpm", 60 / 3.785411784)],
    "l/hab/d": [("gal/hab/d", 1 / 3.785411784)],
    "m³": [("l", 1000)],
    "h": [("min", 60)],
    "años": [("meses", 12)],
    "psi": [("kPa", 6.894757293168)],
    "kgf/cm²": [("MPa", 0.0980665)],
    "HP": [("kW", 0.7457)],
}
QUANTITY = re.compile(r"(-?[\d.]+(?:e\d+)?) (\S+)( \(supuesto\))?")


def in_other_units(node, draw):
    if isinstance(node, dict):
        return {k: in_other_units(v, draw) for k, v in node.items()}
    if isinstance(node, list):
        return [in_other_units(item, draw) for item in node]
    match = QUANTITY.fullmatch(node)
    if not match or match[2] not in OTHER_UNITS:
        return node
    unit, factor = draw.choice(OTHER_UNITS[match[2]])
    return f"{float(match[1]) * factor:.15g} {unit}{match[3] or ''}"


def shuffled(mapping, draw):
    return dict(draw.sample(list(mapping.items()), len(mapping)))


def in_other_order(project, draw):
    """Sections, their keys, components and theirs; a table's rows keep their order."""
    system = {name: shuffled(keys, draw) for name, keys in project.get("sistema", {}).items()}
    sections = {**project, "sistema": system}
    return shuffled(
        {k: shuffled(v, draw) if isinstance(v, dict) else v for k, v in sections.items()}, draw
    )


class Invariance(e2e.Case):
    def rewritten(self, sample, seed, rewrite):
        folder = self.copy_sample(sample.name, f"{sample.name}-{seed}")
        project = yaml.load((folder / "proyecto.yaml").read_text(), yaml.BaseLoader)
        text = yaml.dump(rewrite(project, random.Random(seed)), allow_unicode=True, sort_keys=False)
        (folder / "proyecto.yaml").write_text(text)
        return self.results(folder)

    def test_the_order_of_keys_and_components_changes_nothing(self):
        for sample in e2e.SAMPLES:
            expected = self.results(sample)
            for seed in range(2):
                found = self.rewritten(sample, seed, in_other_order)
                self.assertEqual(found["valores"], expected["valores"], sample.name)
                messages = [[c["mensaje"] for c in r["verificaciones"]] for r in (found, expected)]
                self.assertEqual(*messages, sample.name)

    def test_other_units_give_the_same_results(self):
        for sample in e2e.SAMPLES:
            expected = self.results(sample)
            for seed in range(2):
                found = self.rewritten(sample, seed, in_other_units)
                verdicts = [[c["estado"] for c in r["verificaciones"]] for r in (found, expected)]
                self.assertEqual(*verdicts, sample.name)
                self.assert_same_values(found["valores"], expected["valores"], sample.name)

    def assert_same_values(self, found, expected, sample):
        # An input is shown in the unit that it was typed in, and so are copies and sums of it.
        alike = [k for k in expected if k in found and found[k]["unidad"] == expected[k]["unidad"]]
        # A budget names its items after their sizes as typed, and converts what is not in metres.
        self.assertEqual(*({k for k in v if "costos." not in k} for v in (found, expected)), sample)
        self.assertGreater(len(alike), 0.7 * len(expected), sample)
        for name in alike:
            a, b = found[name]["valor"], expected[name]["valor"]
            self.assertTrue(
                math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-7), f"{sample} {name}: {a}, {b}"
            )


e2e.main()
