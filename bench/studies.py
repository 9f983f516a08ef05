"""Times whole commands. Arguments pick among the parts: samples, audit, profile, batch."""

import csv
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CAUDAL = os.environ.get("CAUDAL", "build/caudal")


def measure(label: str, *arguments: object, runs: int = 5) -> None:
    """Prints the best wall time of some runs, with that run's processor time and peak memory."""
    results = []
    for _ in range(runs):
        command = ["/usr/bin/time", "-f", "%e %U %S %M", CAUDAL, *map(str, arguments)]
        run = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        if run.returncode > 1:
            sys.exit(run.stderr)
        results.append([float(word) for word in run.stderr.splitlines()[-1].split()])
    wall, user, system, kilobytes = min(results)
    print(f"{label:38} {wall:6.2f} s wall {user + system:6.2f} s CPU {kilobytes / 1024:6.1f} MB")


def samples(scratch: Path) -> None:
    for document in ("memoria", "expediente"):
        options = ["--documento", document, "-o", scratch / document]
        measure(f"vegueta, {document}", "generar", "samples/vegueta", *options)
    measure("malacatan", "generar", "samples/malacatan", "-o", scratch / "malacatan")


def audit(scratch: Path) -> None:
    """Claims printed from a study with a wrong pumping flow, so that every rerun is needed."""

    def values(*options: str) -> dict:
        command = [CAUDAL, "revisar", "samples/vegueta", "--json", *options]
        return json.loads(subprocess.run(command, capture_output=True).stdout)["valores"]

    right, wrong = values(), values("--fijar", "demanda.caudal_medio=23 l/s")
    names = [name for name in wrong if name in right and wrong[name]["origen"] != "dato"]
    for count in (200, 2000):
        with open(scratch / "cifras.csv", "w", newline="") as file:
            table = csv.writer(file)
            table.writerow(["ref", "id", "valor", "unidad"])
            for i in range(count):
                name = names[i * len(names) // count]
                table.writerow([i, name, f"{wrong[name]['valor']:.4f}", wrong[name]["unidad"]])
        measure(f"audit, {count} claims", "auditar", "samples/vegueta", scratch / "cifras.csv")


def profile(scratch: Path) -> None:
    project = shutil.copytree("samples/malacatan", scratch / "project")
    for count in (5000, 50000):
        places = (40000 * i / (count - 1) for i in range(count))
        rows = (
            f"{x:.2f},{x * 46.96 / 40000 + 6 * math.sin(x * math.pi / 800):.2f}\n" for x in places
        )
        (project / "perfil.csv").write_text("distancia,cota\n" + "".join(rows))
        measure(f"40 km profile, {count} points", "generar", project, runs=3)


def batch(scratch: Path) -> None:
    for count in (100, 1000):
        rows = "".join(f"Localidad {i},{150 + i % 200}\n" for i in range(count))
        (scratch / "lote.csv").write_text("nombre,poblacion.viviendas\n" + rows)
        arguments = ["samples/malacatan", scratch / "lote.csv", "-o", scratch / "lote"]
        measure(f"batch, {count} studies", "lote", *arguments, runs=1)


for part in (samples, audit, profile, batch):
    if len(sys.argv) == 1 or part.__name__ in sys.argv:
        with tempfile.TemporaryDirectory() as folder:
            part(Path(folder))
