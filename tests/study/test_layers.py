"""Includes point one way, and no code knows a sample by name."""

import re
import unittest
from pathlib import Path

import e2e

CALCULATION = {"ledger", "input", "hydraulics", "design", "costs"}
MAY_USE = {
    "base": set(),
    "ledger": set(),
    "input": {"ledger"},
    "hydraulics": set(),
    "design": {"ledger", "input", "hydraulics"},
    "costs": {"ledger", "input"},
    "study": CALCULATION,
    "document": {"ledger"},
    "figures": {"ledger", "document"},
    "template": {"ledger", "input", "document", "figures"},
    "typeset": {"ledger", "document"},
    "output": {"ledger", "document", "typeset"},
    "audit": {"ledger", "input", "study"},
}
FILES = sorted(Path("src").rglob("*.[ch]"))


class Layers(unittest.TestCase):
    def test_each_module_includes_only_what_it_may(self):
        self.assertGreater(len(FILES), 100)
        for path in (path for path in FILES if path.parts[1] != "cli"):
            module = path.parts[1]
            used = set(re.findall(r'#include "(\w+)/', path.read_text()))
            self.assertLessEqual(used, MAY_USE[module] | {module, "base"}, path)

    def test_only_output_knows_the_pdf_and_workbook_libraries(self):
        for path in (path for path in FILES if path.parts[1] != "output"):
            self.assertIsNone(re.search(r"#include <(hpdf|xlsxwriter)", path.read_text()), path)

    def test_no_source_names_a_sample(self):
        names = "v[eé]+gueta|malacat|la.loma|san.carlos|nuevos.horizontes"
        for path in FILES:
            self.assertIsNone(re.search(names, path.read_text(), re.I), path)


e2e.main()
