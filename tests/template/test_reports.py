"""The finished PDF: the summary is one page, and an agency's folder changes only what it names."""
import json
import os
import pathlib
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


unittest.main()
