"""The figures of docs/limits.md are those of the constants that it names."""
import re
import unittest
from pathlib import Path

ROWS = re.findall(r"\| ([\d,]+) \| `(\w+)`, `([\w/.]+)` \|", Path("docs/limits.md").read_text())


class LimitsPage(unittest.TestCase):
    def test_each_figure_is_its_constant(self):
        for figure, name, file in ROWS:
            with self.subTest(name):
                found = re.search(rf"\b{name} (?:= )?(\d[\de]*)", Path("src", file).read_text())
                self.assertTrue(found, f"{name} is not in {file}")
                self.assertEqual(float(found[1]), float(figure.replace(",", "")))

    def test_every_limit_on_input_is_listed(self):
        declared = set(re.findall(r"(MOST_\w+) =", Path("src/input/bounds.h").read_text()))
        self.assertEqual(declared - {name for _, name, _ in ROWS}, {"MOST_FAULTS_IN_FILE"})


unittest.main()
