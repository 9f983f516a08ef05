"""The limits of docs/limits.md on design, costs and documents, at their value and one past it."""

import random
import re
import struct
from pathlib import Path

import openpyxl

import e2e

PAGE = Path("docs/limits.md").read_text()
HEAD = "formato: 1\nproyecto: {nombre: Límites, moneda: USD}\ndocumento: d.md\n"
COSTS = "costos:\n  presupuesto: p.csv\n"
ITEMS = "ítem,descripción,unidad,cantidad,precio unitario\n"


def limit(constant):
    return int(re.search(rf"([\d,]+) \| `{constant}`", PAGE)[1].replace(",", ""))


def project(yaml="", document="Texto", **files):
    named = {name.replace("_", "."): text for name, text in files.items()}
    return {"proyecto.yaml": HEAD + yaml, "d.md": document, **named}


def people(years=1):
    return (
        f"poblacion: {{habitantes: 500, periodo: {years} años, crecimiento: {{tasa: 1 %}}}}\n"
        "demanda: {dotacion: 80 l/hab/d, factor_maximo_diario: 1.3, factor_maximo_horario: 2}\n"
    )


def components(count):
    chain = "".join(f"  t{i}: {{tipo: tanque, desde: t{i - 1}}}\n" for i in range(1, count))
    return project(people() + "sistema:\n  t0: {tipo: captacion}\n" + chain)


def chambers(count):
    top = 10 * count + 5
    system = f"""sistema:
  toma: {{tipo: captacion, cota: {top} m}}
  linea: {{tipo: linea_conduccion, desde: toma, perfil: [[0, {top}], [{10 * top}, 0]],
          tuberia: {{serie: PVC SDR 26, diametro: 2"}}, camaras: {{desnivel_maximo: 10 m}}}}
  tanque: {{tipo: tanque, desde: linea, cota: 0 m}}
"""
    return project(people() + system)


def formula_terms(count):
    return project(f"calculos:\n  x: max({', '.join('1' * (count - 1))})\n")


def formula_depth(count):
    return project(f"calculos:\n  x: {'(' * (count - 1)}1{')' * (count - 1)}\n")


def budget_levels(count):
    titles = "".join(f"{'.'.join('1' * level)},Título,,,\n" for level in range(1, count))
    return project(COSTS, p_csv=f"{ITEMS}{titles}{'.'.join('1' * count)},Partida,m,1,1\n")


def nested_analyses(count):
    rows = "".join(f"{f's{i}' if i else 1},subpartida,s{i + 1},m,1,\n" for i in range(count))
    return project(
        COSTS + "  analisis: a.csv\n",
        p_csv=ITEMS + "1,Partida,m,1,\n",
        a_csv=f"ítem,grupo,recurso,unidad,cantidad,precio\n{rows}s{count},materiales,Arena,m,1,1\n",
    )


def waiting_chain(count):
    items = range(1, count + 2)
    rows = "".join(f"{i},1 d,-1 d,{i + 1 if i <= count else 'ninguna'}\n" for i in items)
    return project(
        COSTS + "  cronograma: {actividades: a.csv}\n",
        p_csv=ITEMS + "".join(f"{i},Partida,m,1,1\n" for i in items),
        a_csv="ítem,duración,desfase,predecesoras\n" + rows,
    )


def months(count):
    tasks = f"[{{item: 1, duracion: 1800 d}}, {{item: 2, duracion: {30 * count - 1800} d}}]"
    return project(
        COSTS + f"  cronograma: {{actividades: {tasks}}}\n", p_csv=ITEMS + "1,A,m,1,1\n2,B,m,1,1\n"
    )


def inclusions(count):
    chain = {f"i{i}_md": f'{{% incluir "/i{i + 1}.md" %}}' for i in range(2, count)}
    return project(document='{% incluir "/i2.md" %}', **chain, **{f"i{count}_md": "Texto"})


def nested_tags(count):
    return project(document="{% si proyecto.nombre %}" * count + "Texto" + "{% fin %}" * count)


def nested_quotations(count):
    return project(document="> " * count + "Texto")


def expression(count):
    return project(document="{{ proyecto.nombre" + " | mayusculas" * (count - 4) + " }}")


def work(count):
    """Loops that print nothing, of about `count` turns in all."""
    rows = f"calculos: {{{', '.join(f'x{i}: 1' for i in range(1000))}}}\n"
    outer = f"{{% para a en calculos | primeros: {count // 1000} %}}"
    loops = outer + "{% para b en calculos %}{% fin %}{% fin %}"
    return project(rows, "Texto" + loops * 3)


def jpeg(megapixels):
    """Its header alone, which is all that the limit looks at."""
    frame = struct.pack(">HBHHB3B", 11, 8, megapixels * 100, 10000, 1, 1, 0x11, 0)
    scan = struct.pack(">HB5B", 8, 1, 1, 0, 0, 63, 0)
    picture = b"\xff\xd8\xff\xc0" + frame + b"\xff\xda" + scan
    return project(document="![Foto](f.jpg)", f_jpg=picture)


def tangled_network(nodes):
    """Pipes between nodes picked at random, which no ordering keeps sparse."""
    pick = random.Random(1).randrange
    ends = [
        (i, (i + step) % nodes)
        for i in range(nodes)
        for step in (1, pick(2, nodes), pick(2, nodes))
    ]
    return (
        "[OPTIONS]\nUnits LPS\n[RESERVOIRS]\nR 50\n[JUNCTIONS]\n"
        + "".join(f"{i} 0 0.01\n" for i in range(nodes))
        + "[PIPES]\nP R 0 10 300 130\n"
        + "".join(f"P{i} {a} {b} 10 100 130\n" for i, (a, b) in enumerate(ends))
    )


LIMITS = {
    "MOST_COMPONENTS": (components, "el sistema pasa de 500 componentes"),
    "LONGEST_PERIOD": (lambda years: project(people(years)), "«101 años» no es un valor razonable"),
    "MOST_CHAMBERS": (chambers, "más de 500 cámaras"),
    "MOST_NODES": (formula_terms, "la fórmula es demasiado larga"),
    "MOST_NESTING": (formula_depth, "la fórmula tiene demasiados niveles"),
    "MOST_LEVELS": (budget_levels, "séptimo nivel"),
    "MOST_NESTED_ANALYSES": (nested_analyses, "más de 30 subpartidas"),
    "LONGEST_CHAIN": (waiting_chain, "más de 5000 actividades"),
    "MOST_MONTHS": (months, "más de 120 meses"),
    "DEEPEST_INCLUSION": (inclusions, "más de 24 archivos"),
    "DEEPEST_NESTING": (nested_tags, "más de 100 marcas"),
    "DEEPEST_CONTAINER": (nested_quotations, "demasiadas listas o citas"),
    "MOST_TERMS": (expression, "la expresión es demasiado larga"),
}


class Limits(e2e.Case):
    def write(self, files):
        folder = self.scratch / str(len(list(self.scratch.iterdir())))
        folder.mkdir()
        for name, content in files.items():
            (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return folder

    def refusal(self, files):
        return self.caudal("generar", self.write(files), status=(2,)).stderr

    def test_each_holds_on_both_sides(self):
        for constant, (make, message) in LIMITS.items():
            with self.subTest(constant):
                self.caudal("revisar", self.write(make(limit(constant))), status=(0, 1))
                self.assertIn(message, self.refusal(make(limit(constant) + 1)))

    def test_the_work_of_a_document(self):
        third = limit("MOST_WORK") // 3
        self.caudal("revisar", self.write(work(third - 10_000)))
        self.assertIn("el documento resulta demasiado largo", self.refusal(work(third)))

    def test_the_text_of_a_document(self):
        most = limit("MOST_DOCUMENT_TEXT") << 20
        half = {"a_md": "a" * (most // 2)}
        twice = '{% incluir "/a.md" %}' * 2
        self.caudal("revisar", self.write(project(document=twice, **half)))
        for files in (project(document=twice + "a", **half), project(document="a" * (most + 1))):
            self.assertIn("el documento resulta demasiado largo", self.refusal(files))

    def test_the_memory_of_a_document(self):
        """An equation is little work and little text, but takes over a kilobyte."""
        rows = f"calculos: {{{', '.join(f'x{i}: 1' for i in range(400))}}}\n"
        loop = '{% para b en calculos %}{% ecuacion "a = b / c + d^2" %}{% fin %}'
        self.caudal("revisar", self.write(project(rows, loop * 25)))
        self.assertIn(
            "el documento resulta demasiado largo", self.refusal(project(rows, loop * 400))
        )

    def test_the_size_of_a_jpeg(self):
        most = limit("JPEG_MEGAPIXEL_LIMIT")
        self.assertIn("está dañada", self.refusal(jpeg(most)))
        self.assertIn("el límite es de 52 millones", self.refusal(jpeg(most + 1)))

    def test_a_network_too_tangled_to_factor(self):
        folder = self.write({"a.inp": tangled_network(500), "b.inp": tangled_network(20_000)})
        self.caudal("red", folder / "a.inp")
        self.assertIn(
            "límite de interconexión", self.caudal("red", folder / "b.inp", status=(2,)).stderr
        )

    def test_long_text_is_cut_in_a_workbook(self):
        most = limit("LONGEST_TEXT")
        rows = f"1,{'a ' * (most // 2 - 1)}aa,m,1,1\n2,{'b ' * (most // 2)}b,m,1,1\n"
        out = self.generate(self.write(project(COSTS, p_csv=ITEMS + rows)))
        sheet = openpyxl.load_workbook(out / "presupuesto.xlsx")["Presupuesto"]
        texts = [str(cell) for row in sheet.iter_rows(values_only=True) for cell in row]
        self.assertEqual([len(text) for text in texts if len(text) > 1000], [most, most])

    def test_messages_past_the_hundredth_are_counted(self):
        most = limit("MOST_SHOWN")
        for count in (most, most + 1):
            said = self.refusal(
                project("calculos:\n" + "".join(f"  x{i}: nada{i}\n" for i in range(count)))
            )
            self.assertEqual(len(re.findall(r"(?m)^proyecto.yaml:\d+:\d+: error", said)), most)
            self.assertEqual("mensajes que no se muestran: 1" in said, count > most)


if __name__ == "__main__":
    e2e.main()
