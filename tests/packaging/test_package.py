"""The installed program, the Debian package, the manual page and the completion."""

import re
import shutil
import subprocess
import unittest
from pathlib import Path

import e2e

BUILD = Path(e2e.CAUDAL).parent


def output_of(*command, **options):
    return subprocess.run(command, capture_output=True, text=True, check=True, **options).stdout


@unittest.skipIf(e2e.SANITIZED, "the ordinary build is the one that is installed")
class Package(e2e.Case):
    def check_installed(self, prefix):
        self.assertEqual([path for path in prefix.rglob("*") if path.is_symlink()], [])
        program = prefix / "bin" / "caudal"
        self.assertNotIn(str(Path.cwd()).encode(), program.read_bytes())
        output_of(program, "nuevo", "mío", cwd=self.scratch)
        output_of(program, "generar", "mío", cwd=self.scratch)
        self.assertTrue((self.scratch / "mío" / "salida" / "informe.pdf").is_file())
        shutil.rmtree(prefix / "share" / "caudal" / "fonts")
        self.assertEqual(
            subprocess.run(
                [program, "generar", self.scratch / "mío"], capture_output=True
            ).returncode,
            2,
        )

    def test_an_installed_copy_needs_nothing_of_the_checkout(self):
        output_of("cmake", "--install", BUILD, "--prefix", self.scratch / "prefix")
        self.check_installed(self.scratch / "prefix")

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "this is no Debian system")
    def test_the_debian_package_names_its_dependencies(self):
        output_of("cpack", "-B", self.scratch, cwd=BUILD)
        (package,) = self.scratch.glob("*.deb")
        depends = output_of("dpkg-deb", "--field", package, "Depends")
        for name in ("libhpdf", "libxlsxwriter", "libhyphen", "hyphen-es", "libyaml", "libldl"):
            self.assertIn(name, depends)
        output_of("dpkg-deb", "--extract", package, self.scratch / "root")
        share = self.scratch / "root" / "usr" / "share"
        for name in (
            "man/man1/caudal.1.gz",
            "bash-completion/completions/caudal",
            "doc/caudal/guia.md",
        ):
            self.assertTrue((share / name).is_file(), name)
        self.check_installed(share.parent)

    def complete(self, *words):
        script = 'source packaging/caudal.bash; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _caudal'
        return output_of(
            "bash", "-c", script + '; echo "${COMPREPLY[@]}"', "-", e2e.CAUDAL, *words
        ).split()

    def test_the_manual_and_the_completion_know_every_command_and_option(self):
        manual = Path("packaging/caudal.1").read_text().replace("\\-", "-")
        commands = re.findall(
            r"«(\w+)»", self.caudal("zzzzzz", status=(2,)).stderr.split("ayuda:")[1]
        )
        self.assertEqual(self.complete("")[:-2], commands)
        for command in commands:
            self.assertRegex(manual, rf"\.B[IR] {command} ")
            options = re.findall(
                r"^  (?:-\w, )?(--\w+)", self.caudal(command, "--help").stdout, re.M
            )
            self.assertLessEqual(set(options), set(self.complete(command, "--")))
            for option in options:
                self.assertIn(option, manual)
        norms = sorted(path.stem for path in Path("templates/normas").glob("*.yaml"))
        self.assertEqual(self.complete("nuevo", "--norma", ""), norms)


e2e.main()
