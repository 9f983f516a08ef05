"""The shape of src/ that docs/architecture.md describes."""

import collections
import graphlib
import re
import unittest
from pathlib import Path

import e2e

CALCULATION = {"ledger", "input", "hydraulics", "design", "components", "costs"}
PRESENTATION = {"document", "figures", "template", "typeset", "output"}
MAY_USE = {
    "base": set(),
    "platform": set(),
    "ledger": set(),
    "hydraulics": set(),
    "input": {"platform", "ledger"},
    "design": {"ledger", "input", "hydraulics", "figures"},
    "components": {"ledger", "input", "hydraulics", "figures", "design"},
    "costs": {"ledger", "input", "hydraulics", "design"},
    "study": CALCULATION | {"platform"},
    "audit": {"ledger", "input", "study"},
    "document": {"ledger"},
    "figures": {"ledger", "document"},
    "template": {"ledger", "input", "document", "figures"},
    "typeset": {"platform", "ledger", "document"},
    "output": {"platform", "ledger", "document", "typeset"},
    "api": CALCULATION | PRESENTATION | {"platform", "study", "audit"},
}
MOST_SOURCES = 20


def without_comments(text):
    return re.sub(r'("(?:\\.|[^"\\\n])*")|//[^\n]*|/\*.*?\*/', r"\1", text, flags=re.S)


CODE = {
    path.relative_to("src"): without_comments(path.read_text())
    for path in sorted(Path("src").rglob("*.[ch]"))
}
HEADERS = {path: code for path, code in CODE.items() if path.suffix == ".h"}


def includes(path):
    return [Path(name) for name in re.findall(r'#include "([^"]+)"', CODE[path])]


def under(*modules):
    paths = [path for path in CODE if path.parts[0] in modules]
    assert paths, modules
    return paths


def component_types():
    """(constant, name, folder) of each type of component."""
    pattern = r'const ComponentType (\w+) = \{\s*\.name = "(\w+)"'
    return [(*found, path.parent) for path in CODE for found in re.findall(pattern, CODE[path])]


class Folders(unittest.TestCase):
    def test_each_module_includes_only_what_it_may(self):
        for path in under(*MAY_USE):
            module = path.parts[0]
            used = {header.parts[0] for header in includes(path)}
            self.assertLessEqual(used, MAY_USE[module] | {module, "base"}, path)
        self.assertEqual({path.parts[0] for path in CODE}, {*MAY_USE, "cli"})

    def test_the_command_line_uses_the_library_alone(self):
        for path in under("cli"):
            foreign = {str(header) for header in includes(path) if header.parts[0] != "cli"}
            self.assertLessEqual(foreign, {"api/caudal.h"}, path)
        self.assertEqual(includes(Path("api/caudal.h")), [])

    def test_no_folder_includes_one_that_leads_back_to_it(self):
        graph = collections.defaultdict(set)
        for path in CODE:
            graph[path.parent] |= {header.parent for header in includes(path)} - {path.parent}
        self.assertGreater(len(graph), 40)
        graphlib.TopologicalSorter(graph).prepare()

    def test_no_folder_is_too_large_to_take_in(self):
        sources = collections.Counter(path.parent for path in CODE if path.suffix == ".c")
        self.assertEqual([folder for folder in sources if sources[folder] > MOST_SOURCES], [])

    def test_only_drawings_join_a_design_to_the_figures(self):
        for path in under("design", "components"):
            if any(header.parts[0] == "figures" for header in includes(path)):
                self.assertTrue(path.name.endswith("drawing.c"), path)

    def test_only_output_knows_the_pdf_and_workbook_libraries(self):
        for path in set(CODE) - set(under("output")):
            self.assertIsNone(re.search(r"#include <(hpdf|xlsxwriter)", CODE[path]), path)


class Names(unittest.TestCase):
    def test_no_two_public_types_share_a_name(self):
        definitions = (
            r"^\} (\w+);|^typedef (?:enum|struct) \{.*\} (\w+);|^typedef VEC\(.*\) (\w+);"
            r"|^struct (\w+) \{|^typedef [^(\n]*\(\*(\w+)\)"
        )
        homes = collections.defaultdict(set)
        for path, code in HEADERS.items():
            for groups in re.findall(definitions, code, re.M):
                homes["".join(groups)].add(path)
        self.assertGreater(len(homes), 200)
        self.assertEqual({name: paths for name, paths in homes.items() if len(paths) > 1}, {})

    def test_every_public_function_is_called(self):
        """Those of caudal.h are for its callers."""
        uses = collections.Counter(re.findall(r"\w+", " ".join(CODE.values())))
        declaration = r"^(?!static|typedef)[A-Za-z][^;(){}\n]*?\b(\w+)\("
        declared = {name for code in HEADERS.values() for name in re.findall(declaration, code, re.M)}
        self.assertGreater(len(declared), 500)
        idle = [name for name in declared if uses[name] <= 2 and not name.startswith("caudal_")]
        self.assertEqual(sorted(idle), [])

    def test_no_source_names_a_sample(self):
        names = "v[eé]+gueta|malacat|la.loma|san.carlos|nuevos.horizontes"
        for path in CODE:
            self.assertIsNone(re.search(names, Path("src", path).read_text(), re.I), path)


class Components(unittest.TestCase):
    def test_each_type_has_a_folder_of_its_own(self):
        folders = [folder for _, _, folder in component_types()]
        self.assertGreaterEqual(len(folders), 11)
        self.assertEqual(len(set(folders)), len(folders))
        self.assertEqual({folder.parent for folder in folders}, {Path("components")})

    def test_nothing_else_asks_for_a_type(self):
        for constant, name, folder in component_types():
            by_name = rf'(str_is|strcmp|str_equal|registry_type)\([^;]*"{name}"'
            for path, code in CODE.items():
                if path.parent != folder and path != Path("components/registry.c"):
                    self.assertNotRegex(code, rf"\b{constant}\b", path)
                    self.assertIsNone(re.search(by_name, code), f"{name} in {path}")

    def test_no_type_includes_another(self):
        folders = {folder for _, _, folder in component_types()}
        for path in CODE:
            others = {header.parent for header in includes(path)} & folders - {path.parent}
            self.assertEqual(others, set(), path)

    def test_calculations_do_not_look_each_other_up_by_name(self):
        lookup = r'\b(scope_find|ledger_find|ledger_table|table_column_index)\([^;]*?, (S\()?"'
        for path in under("design", "components", "costs"):
            self.assertIsNone(re.search(lookup, CODE[path]), path)


e2e.main()
