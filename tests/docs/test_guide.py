"""Follows docs/guia.md as its reader would, and holds what it quotes to what the program says.

A `sh` block is run, and a `text` block quotes the output of the last command, with «…» for what
it leaves out. Any other block follows a comment that says what the reader does with it.
"""

import re
import shlex
from pathlib import Path

import openpyxl
from e2e import Case, main, pdf_text

GUIDE = Path("docs/guia.md")
BLOCK = re.compile(
    r"^(?:<!-- (?P<action>.+) -->\n)?"
    r"(?:```(?P<kind>\w+)\n(?P<code>(?s:.*?))```|(?P<prose>(?:[|>].*\n)+))",
    re.M,
)


def squeezed(text):
    return " ".join(text.split())


def cell(text):
    try:
        return float(text)
    except ValueError:
        return text.strip() or None


class Guide(Case):
    def run_commands(self, code, status=(0,)):
        for line in code.splitlines():
            program, *arguments = shlex.split(line)
            self.assertEqual(program, "caudal")
            run = self.caudal(*arguments, status=status, cwd=self.scratch)
            self.output = run.stdout + run.stderr
            if status == (0,):
                self.assertEqual(run.stderr, "", line)

    def check_quote(self, quote):
        rest = squeezed(self.output)
        for piece in map(squeezed, re.split("[…\n]", quote)):
            self.assertIn(piece, rest)
            rest = rest[rest.index(piece) + len(piece) :]

    def change_lines(self, path, code):
        text = path.read_text()
        for line in code.splitlines():
            key = line[: line.index(":")]
            text, count = re.subn(f"^{key}:.*", line, text, flags=re.M)
            self.assertEqual(count, 1, line)
        path.write_text(text)

    def insert_under(self, path, heading, code):
        text = path.read_text()
        self.assertEqual(text.count(f"\n{heading}\n"), 1)
        path.write_text(text.replace(f"\n{heading}\n", f"\n{heading}\n{code}"))

    def save_sheet(self, target, table):
        name, title = target.split("#")
        book = openpyxl.Workbook()
        book.active.title = title
        header, _, *rows = table.splitlines()
        for row in (header, *rows):
            book.active.append([cell(text) for text in row[1:-1].split("|")])
        book.save(self.scratch / name)

    def follow(self, action, body):
        verb, target, *rest = action.split()
        path = self.scratch / target
        if verb == "estado":
            self.run_commands(body, status=(int(target),))
        elif action == "sin ejecutar":
            self.assertNotRegex(body, r"(?m)^caudal ")
        elif verb == "crear":
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(body)
        elif verb == "añadir":
            path.write_text(path.read_text() + body)
        elif verb == "cambiar":
            self.change_lines(path, body)
        elif verb == "insertar":
            self.insert_under(path, rest[0], body)
        elif verb == "hoja":
            self.save_sheet(target, body)
        else:
            self.assertEqual(verb, "en")
            self.assertIn(squeezed(body.lstrip(">")), pdf_text(path))

    def test_the_examples_run_and_say_what_the_guide_quotes(self):
        text = GUIDE.read_text()
        blocks = list(BLOCK.finditer(text))
        self.assertEqual(sum(bool(block["kind"]) for block in blocks), text.count("```") // 2)
        self.assertEqual(sum(bool(block["action"]) for block in blocks), text.count("<!--"))
        for block in blocks:
            if block["action"]:
                self.follow(block["action"], block["code"] or block["prose"])
            elif block["kind"] == "sh":
                self.run_commands(block["code"])
            elif block["kind"]:
                self.assertEqual(block["kind"], "text", block[0])
                self.check_quote(block["code"])
        report = pdf_text(self.scratch / "entrega/informe.pdf")
        for said in ("Estudio de suelos", "Arena limosa", "el tanque tipo de la alcaldía"):
            self.assertIn(said, report)
        values = self.results(self.scratch / "el-carmen")["valores"]
        self.assertAlmostEqual(values["impulsion.longitud"]["valor"], 1100, delta=2)
        self.assertTrue((self.scratch / "auditoria/auditoria.pdf").exists())

    def test_the_topics_links_and_folders_that_it_names_exist(self):
        text = GUIDE.read_text()
        for topic in re.findall(r"`caudal ayuda (\w+)`", text):
            self.caudal("ayuda", topic)
        for folder in re.findall(r"/usr/share/caudal/([\w/]+)", text):
            self.assertTrue(Path(folder).is_dir(), folder)
        anchors = {
            "#" + re.sub(r"[^\w ]", "", title.lower()).replace(" ", "-")
            for title in re.findall(r"^## (.+)", text, re.M)
        }
        for link in re.findall(r"\]\((.+?)\)", text):
            self.assertTrue(link in anchors or (GUIDE.parent / link).exists(), link)


main()
