"""The finished PDF: its one-page summary, and what an agency's folder and vocabulary change."""
import json
import os
import pathlib
import re
import subprocess
import tempfile
import unittest


def generate(sample, *options):
    """The text of each page, resultados.json, and whether the cover has an image."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            [os.environ["CAUDAL"], "generar", f"samples/{sample}", "-o", folder, *options],
            check=True,
            stdout=subprocess.DEVNULL,
        )
        pdf = f"{folder}/informe.pdf"
        text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
        images = subprocess.check_output(["pdfimages", "-list", "-l", "1", pdf], text=True)
        results = json.loads(pathlib.Path(folder, "resultados.json").read_text())
    return text.replace("\u00a0", " ").split("\f"), results, " image " in images


class Reports(unittest.TestCase):
    def test_the_summary_takes_one_page(self):
        for sample in ("vegueta", "san-carlos", "nuevos-horizontes"):
            pages, _, _ = generate(sample, "--documento", "monografia")
            self.assertEqual(
                [page.split()[0] for page in pages[1:3]], ["Resumen", "Índice"], sample
            )

    def test_an_agency_changes_cover_order_norm_and_prices(self):
        plain, before, plain_logo = generate("vegueta", "--documento", "memoria")
        pages, after, logo = generate(
            "vegueta", "--documento", "memoria", "--plantillas", "samples/agencia"
        )
        self.assertIn("agencia de agua de ejemplo", pages[0].lower())
        self.assertEqual((plain_logo, logo), (False, True))
        usual, changed = "".join(plain[2:]), "".join(pages[2:])  # from the contents on
        self.assertLess(usual.index("Bases de diseño"), usual.index("Conclusiones"))
        self.assertLess(changed.index("Conclusiones"), changed.index("Bases de diseño"))
        self.assertIn("Cuadro N.º 1", "".join(pages))
        self.assertNotEqual(after["valores"]["costos.total"], before["valores"]["costos.total"])
        self.assertEqual(after["valores"]["poblacion.total"], before["valores"]["poblacion.total"])

    def test_an_agency_changes_one_value_of_a_norm(self):
        _, results, _ = generate("malacatan", "--plantillas", "samples/agencia")
        self.assertEqual(results["valores"]["norma.impulsion.velocidad.maximo"]["valor"], 1.8)
        self.assertEqual(results["valores"]["norma.demanda.dotacion.maximo"]["valor"], 170)


class Vocabulary(unittest.TestCase):
    def text_with(self, vocabulary, sample):
        with tempfile.TemporaryDirectory() as agency:
            pathlib.Path(agency, "vocabulario.yaml").write_text(vocabulary)
            pages, _, _ = generate(sample, "--documento", "monografia", "--plantillas", agency)
        return " ".join(re.sub(r"-\n\s*", "", "".join(pages)).split())

    def test_a_whole_study_speaks_of_a_reservoir(self):
        text = self.text_with("tanque: el reservorio, los reservorios", "nuevos-horizontes")
        for words in (
            "Un reservorio permite que las fuentes",
            "El agua se almacena en un reservorio",
            "con el reservorio casi vacío",
            "Antes de entrar en el reservorio hay que ventilarlo",
            "Los reservorios empiezan un centímetro",
            "una línea de impulsión, un reservorio",
        ):
            self.assertTrue(words in text, words)

    def test_a_whole_study_agrees_with_feminine_nouns(self):
        text = self.text_with(
            "tanque: la pila, las pilas\ncuadro: la tabla, las tablas", "nuevos-horizontes"
        )
        for words in (
            "con la pila casi vacía",
            "y entra en ella en la cota",
            "Vaciarla, cepillar",
            "la salida de una pila vacía",
            "Lista de tablas",
            "La tabla 4.1",
        ):
            self.assertTrue(words in text, words)
        masculine = r"(?i)\b(?:el|del|al|un|los) (?:pila|tabla)s?\b.{20}"
        self.assertEqual(re.findall(masculine, text), [])
        self.assertEqual(re.findall(r"(?i).{20}\bcuadros? \d", text), [])

    def test_no_built_in_prose_has_its_own_word_for_a_tank_or_a_caption(self):
        for path in pathlib.Path("templates/documentos").glob("*/*.md"):
            source = re.sub(r"(?s)\{#.*?#\}", "", path.read_text())
            prose = re.sub(r"(?s)\{\{.*?\}\}|\{%.*?%\}", "", source)
            phrases = " ".join(re.findall(r'(?<=[= ])"([^"{}]* [^"{}]*)"', source))
            found = re.findall(r"(?i)\b(?:tanque|cisterna|cuadro|figura)s?\b", prose + phrases)
            self.assertEqual(found, [], path)


unittest.main()
