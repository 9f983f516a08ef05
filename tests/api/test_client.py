"""The command line knows the library by caudal.h alone, and the manual's example is a tested one."""

import re
import unittest
from pathlib import Path

import e2e

ISO_C = {f"<{name}.h>" for name in "math stdbool stddef stdio stdlib string".split()}


def includes(path):
    return set(re.findall(r'#\s*include\s*([<"].*[>"])', path.read_text()))


class Client(unittest.TestCase):
    def test_the_header_needs_only_iso_c(self):
        self.assertLessEqual(includes(Path("src/api/caudal.h")), ISO_C)

    def test_the_command_line_includes_only_the_header_and_its_own(self):
        sources = sorted(Path("src/cli").rglob("*.[ch]"))
        own = {f'"{path.relative_to("src").as_posix()}"' for path in sources}
        self.assertIn('"cli/main.c"', own)
        for path in sources:
            self.assertLessEqual(includes(path), ISO_C | own | {'"api/caudal.h"'}, path)

    def test_the_example_is_the_one_that_is_compiled(self):
        (example,) = re.findall(r"```c\n(.*?)```", Path("docs/library.md").read_text(), re.S)
        self.assertIn(example, Path("tests/api/test_example.c").read_text())


e2e.main()
