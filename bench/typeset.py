"""Times `caudal generar` and Typst on one document, written in the language of each.

A section is a heading, two justified paragraphs, two numbered equations and a table of 25 × 8, and
fills about a page. Figures are of whole processes: the least CPU time (user and system) of some
runs, and the peak resident memory. Typst is no dependency of the project; without it, its part is skipped.
"""
import os
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "caudal-typst"
PACKAGE = "@myriaddreamin/typst-ts-node-compiler"
SECTIONS, ROWS, COLUMNS, PARAGRAPH_WORDS = 100, 25, 8, 42
WORDS = """el la de de en y que con para por se los las un una caudal bombeo línea impulsión tubería
diámetro velocidad presión pérdidas fricción reservorio población abastecimiento demanda máxima
diaria estación topográfico levantamiento coeficiente rugosidad económico comercial admisible
regulación volumen determina verifica conduce calcula adopta funcionamiento mantenimiento""".split()
# Each equation for caudal and for Typst. N becomes a different number every time, so that neither
# can reuse earlier work.
EQUATIONS = [
    ("h_f = 10.67 * L * Q^1.852 / (C^1.852 * D^4.87) = N",
     "h_f = (10.67 dot L dot Q^1.852) / (C^1.852 dot D^4.87) = N"),
    ("a = raiz(K / ρ) / raiz(1 + K * D / (E * e)) = N",
     "a = sqrt(K / rho) / sqrt(1 + (K dot D) / (E dot e)) = N"),
]
TYPST_STYLE = """#set page(paper: "a4", margin: (x: 30mm, top: 28mm, bottom: 26mm), numbering: "1")
#set text(font: "Liberation Serif", size: 11.5pt, lang: "es")
#set par(justify: true)
#set heading(numbering: "1.1")
#set math.equation(numbering: "(1)")
#set table(stroke: none, inset: (x: 5pt, y: 4.4pt), align: right)
#show table: set text(font: "Liberation Sans", size: 8.5pt)
#show figure: set block(breakable: true)
#set figure.caption(position: top)
= Resultados
"""


def section(number, chance):
    """Its text for caudal, and for Typst."""
    ours, theirs = [f"## Tramo {number}"], [f"== Tramo {number}"]
    for our_equation, their_equation in EQUATIONS:
        prose = " ".join(chance.choices(WORDS, k=PARAGRAPH_WORDS)).capitalize() + "."
        result = f"{chance.uniform(1, 999):.2f}"
        ours += [prose, f'{{% ecuacion "{our_equation.replace("N", result)}" %}}']
        theirs += [prose, f'$ {their_equation.replace("N", result)} $']
    header = [f"Carga {column + 1} (m)" for column in range(COLUMNS)]
    rows = [[f"{chance.uniform(0, 2000):.2f}" for _ in header] for _ in range(ROWS)]
    ours.append(f'{{% leyenda "Cargas del tramo {number}" %}}')
    ours.append("\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * COLUMNS, *rows]))
    cells = [", ".join(f"[{cell}]" for cell in row) for row in [header, *rows]]
    theirs.append(f"#figure(caption: [Cargas del tramo {number}], table(columns: {COLUMNS}, "
                  f"table.hline(), table.header({cells[0]}), table.hline(),\n"
                  + ",\n".join(cells[1:]) + ", table.hline()))")
    return "\n\n".join(ours) + "\n\n", "\n\n".join(theirs) + "\n\n"


def write_project(folder, sections):
    folder.mkdir()
    (folder / "proyecto.yaml").write_text("formato: 1\nproyecto: {nombre: Prueba}\ndocumento: informe.md\n")
    chance = random.Random(1)
    with open(folder / "informe.md", "w", encoding="utf-8") as ours, \
            open(folder / "informe.typ", "w", encoding="utf-8") as theirs:
        ours.write("# Resultados\n\n")
        theirs.write(TYPST_STYLE)
        for number in range(1, sections + 1):
            our_text, their_text = section(number, chance)
            ours.write(our_text)
            theirs.write(their_text)
    return folder


def measure(name, command, pdf, runs):
    """Prints and returns seconds and megabytes."""
    times, peak = [], 0
    for _ in range(runs):
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"typeset: {name} failed")
        times.append(usage.ru_utime + usage.ru_stime)
        peak = max(peak, usage.ru_maxrss / 1024)
    info = subprocess.run(["pdfinfo", pdf], capture_output=True, text=True, check=True).stdout
    pages, seconds = re.search(r"Pages: +(\d+)", info)[1], min(times)
    print(f"typeset: {name:<24}{pages:>5} pages {seconds:7.3f} s {peak:6.0f} MB")
    return seconds, peak


def measure_caudal(name, project, runs):
    return measure(name, [os.environ["CAUDAL"], "generar", project], project / "salida/informe.pdf", runs)


def main(work):
    project = write_project(work / "one", SECTIONS)
    seconds, memory = measure_caudal("caudal", project, 9)
    long = measure_caudal("caudal, ten times", write_project(work / "ten", 10 * SECTIONS), 9)
    print(f"typeset: ten times the pages takes {long[0] / seconds:.1f} times the time and "
          f"{long[1] / memory:.1f} times the memory (target: at most 12)")
    if not (CACHE / "node_modules" / PACKAGE).exists():
        print(f"typeset: Typst skipped; run: npm install --prefix {CACHE} {PACKAGE}@0.7.0")
        return
    pdf = project / "typst.pdf"
    command = ["node", HERE / "typst.mjs", CACHE, HERE.parent / "fonts", project / "informe.typ", pdf]
    typst = measure("Typst", command, pdf, 3)
    print(f"typeset: {typst[0] / seconds:.0f} times as fast as Typst (target: 20), "
          f"in 1/{typst[1] / memory:.0f} of its memory (target: 1/10)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
