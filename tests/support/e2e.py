"""What the end-to-end tests share: running caudal, and reading its outputs with other programs."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CAUDAL = str(Path(os.environ.get("CAUDAL", "build/caudal")).resolve())
SAMPLES = sorted(path.parent for path in Path("samples").resolve().glob("*/proyecto.yaml"))
SANITIZED = bool(os.environ.get("CAUDAL_SANITIZE"))
SKIPPED = 77

# LibreOffice trusts the values stored in a workbook unless its profile says otherwise.
RECALCULATING_PROFILE = (
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
    '<item oor:path="/org.openoffice.Office.Calc/Formula/Load">'
    '<prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>'
)


class Case(unittest.TestCase):
    """A test with a scratch folder."""

    def setUp(self):
        self.scratch = Path(tempfile.mkdtemp(prefix="caudal-"))
        self.addCleanup(shutil.rmtree, self.scratch)

    def caudal(self, *arguments, status=(0,), **options):
        command = [CAUDAL, *map(str, arguments)]
        run = subprocess.run(command, capture_output=True, text=True, **options)
        self.assertNotIn("Sanitizer", run.stderr)
        self.assertNotIn("runtime error", run.stderr)
        self.assertIn(run.returncode, status, f"{command}\n{run.stderr}")
        return run

    def generate(self, project, *arguments, into="out", **options):
        self.caudal("generar", project, "-o", self.scratch / into, *arguments, **options)
        return self.scratch / into

    def results(self, project, *fixed):
        options = [word for pair in fixed for word in ("--fijar", pair)]
        return json.loads(self.caudal("revisar", project, "--json", *options, status=(0, 1)).stdout)

    def copy_sample(self, name, into="project"):
        ignored = shutil.ignore_patterns("salida")
        return shutil.copytree(f"samples/{name}", self.scratch / into, ignore=ignored)

    def recalculate(self, *workbooks):
        """The folder in which LibreOffice saved the workbooks again, every formula recalculated."""
        profile = self.scratch / "profile"
        (profile / "user").mkdir(parents=True, exist_ok=True)
        (profile / "user" / "registrymodifications.xcu").write_text(RECALCULATING_PROFILE)
        folder = self.scratch / "recalculated"
        command = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless"]
        command += ["--convert-to", "xlsx", "--outdir", folder, *workbooks]
        subprocess.run(command, capture_output=True, check=True)
        return folder


def edit(path, old, new):
    text = path.read_text()
    assert old in text, f"{path} lacks {old!r}"
    path.write_text(text.replace(old, new, 1))


def contents(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def pdf_text(path):
    """The text of a PDF as poppler reads it, with every run of white space as one space."""
    run = subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True, check=True)
    assert not run.stderr, run.stderr
    return " ".join(run.stdout.split())


def shared(relative):
    """A path under $CAUDAL_SHARED; the test is skipped without it."""
    if not os.environ.get("CAUDAL_SHARED"):
        raise unittest.SkipTest("CAUDAL_SHARED is not set")
    return Path(os.environ["CAUDAL_SHARED"]) / relative


def main():
    result = unittest.main(exit=False).result
    if not result.wasSuccessful():
        sys.exit(1)
    sys.exit(SKIPPED if len(result.skipped) == result.testsRun else 0)
