"""Only src/platform calls the system, and only its folder for a system goes beyond ISO C."""

import re
import unittest
from pathlib import Path

import e2e

# Not locale.h, signal.h, threads.h or time.h: all that they offer is the system's.
ISO_C = set(
    "assert ctype errno float inttypes limits math setjmp stdalign stdarg stdatomic stdbool "
    "stddef stdint stdio stdlib string".split()
)
LIBRARIES = set(
    "amd cminpack csv expat hpdf jerror jpeglib ldl md4c pcre2 png sha2 utf8proc xlsxwriter yaml "
    "zip zlib".split()
)
# The libraries' headers bring in some of the system's, so the compiler alone would let these by.
SYSTEM_CALLS = """fopen freopen remove rename tmpfile tmpnam getenv system exit
    time clock gmtime localtime setlocale signal open access stat mkdir unlink
    zip_open zip_source_file gzopen HPDF_SaveToFile png_image_begin_read_from_file""".split()
CALL = re.compile(rf"(?<![\w.>])(?:{'|'.join(SYSTEM_CALLS)})\(")
NOT_CODE = re.compile(r"""//.*|'(?:\\.|[^'])'|"(?:\\.|[^"\\])*\"""")
PORTABLE = [
    path
    for path in sorted(Path("src").rglob("*.[ch]"))
    if path.parent.parent != Path("src/platform")
]


class Boundary(unittest.TestCase):
    def test_portable_code_includes_no_header_of_the_system(self):
        self.assertGreater(len(PORTABLE), 100)
        for path in PORTABLE:
            allowed = ISO_C | LIBRARIES | ({"hyphen"} if path.parts[1] == "platform" else set())
            with self.subTest(path):
                included = set(re.findall(r"#include <(.*)\.h>", path.read_text()))
                self.assertEqual(included - allowed, set())

    def test_portable_code_opens_no_file_and_reads_no_clock_or_environment(self):
        for path in PORTABLE:
            with self.subTest(path):
                self.assertEqual(CALL.findall(NOT_CODE.sub("", path.read_text())), [])


e2e.main()
