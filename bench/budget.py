"""Times `caudal generar` on seeded budgets with six-level codes and no heading rows."""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CAUDAL = os.environ.get("CAUDAL", "build/caudal")
RUNS = 3
PROJECT = """formato: 1
proyecto: {nombre: Presupuesto de prueba, moneda: PEN}
costos:
  presupuesto: presupuesto.csv
  analisis: analisis.csv
  gastos_generales: 10 %
  utilidad: 5 %
  impuesto: 18 %
"""


def write_project(folder, analyses):
    rng = random.Random(1)
    items = ["ítem,descripción,unidad,cantidad,precio unitario"]
    lines = ["ítem,rendimiento,grupo,recurso,unidad,cuadrilla,cantidad,precio"]
    for n in range(analyses):
        code = f"OE.{n * 6 // analyses + 1}.{n // 1000 + 1}.{n // 100 % 10 + 1}.{n // 20 % 5 + 1}.{n % 20 + 1}"
        items.append(f"{code},Partida de prueba número {n},m3,{rng.uniform(1, 900):.2f},")
        start = f"{code},{rng.randint(2, 200)}"
        lines.append(f"{start},mano de obra,Operario,hh,1,,20.67")
        lines.append(f"{start},mano de obra,Peón,hh,{rng.randint(1, 6)},,15.88")
        for material in rng.sample(range(1, analyses * 3 // 4), 3):
            amounts = f"{rng.uniform(0.01, 5):.4f},{material % 300 * 0.37 + 1:.2f}"
            lines.append(f"{start},materiales,Material {material},kg,,{amounts}")
        lines.append(f"{start},equipo,Herramientas manuales,%MO,,3,")
    (folder / "presupuesto.csv").write_text("\n".join(items) + "\n")
    (folder / "analisis.csv").write_text("\n".join(lines) + "\n")
    (folder / "proyecto.yaml").write_text(PROJECT)


def measure(folder, document):
    """The least wall time in seconds, and the peak memory in MB."""
    best, memory = float("inf"), 0
    for _ in range(RUNS):
        start = time.perf_counter()
        child = subprocess.Popen([CAUDAL, "generar", folder, "--documento", document], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        if status:
            sys.exit("budget: caudal failed")
        best, memory = min(best, time.perf_counter() - start), usage.ru_maxrss / 1024
    return best, memory


def main():
    with tempfile.TemporaryDirectory() as scratch:
        for document in ("memoria", "expediente"):
            for analyses in (1000, 10000):
                write_project(Path(scratch), analyses)
                seconds, memory = measure(scratch, document)
                print(f"budget: {document}, {analyses} analyses, {6 * analyses} lines: {seconds:.2f} s, {memory:.0f} MB")


if __name__ == "__main__":
    main()
