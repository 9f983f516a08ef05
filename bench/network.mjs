// The network solver beside epanet-js, in CPU seconds, the best of several runs.
// Ours is the whole process. EPANET's is opening the file and solving every step at the file's own
// accuracy, once its code is compiled and warm, with no results read.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { loadEpanet } from "./epanet.mjs";

const RUNS = 7, GRID_SIDE = 317;
const caudal = process.env.CAUDAL ?? "build/caudal", shared = process.env.CAUDAL_SHARED;
const best = (runs, measure) => Math.min(...Array.from({ length: runs }, measure));

function ours(...args) {
  const script = 'TIMEFORMAT="%3U %3S"; time "$@" >/dev/null 2>&1';
  const run = spawnSync("bash", ["-c", script, "bash", caudal, "red", ...args], { encoding: "utf8" });
  if (run.status !== 0) throw new Error(`caudal red ${args.join(" ")} failed`);
  return run.stderr.trim().split(" ").reduce((sum, part) => sum + Number(part.replace(",", ".")), 0);
}

function theirs({ workspace, Project }, file) {
  workspace.writeFile("in.inp", fs.readFileSync(file));
  const project = new Project(workspace), start = process.cpuUsage();
  project.open("in.inp", "report.txt", "");
  project.openH();
  project.initH(0);
  do project.runH();
  while (project.nextH() > 0);
  const { user, system } = process.cpuUsage(start);
  project.close();
  return (user + system) / 1e6;
}

// Uneven demands and diameters, fed at two corners.
function grid(side) {
  const nodes = [], pipes = [], last = side * side - 1;
  for (let i = 0; i <= last; i++) {
    nodes.push(`${i} ${(i * 7) % 20} ${0.005 + ((i * 13) % 10) / 1000}`);
    const pipe = (j) => pipes.push(`P${pipes.length} ${i} ${j} 100 ${150 + 50 * ((i * 31 + j) % 7)} 130`);
    if ((i + 1) % side) pipe(i + 1);
    if (i + side <= last) pipe(i + side);
  }
  return `[JUNCTIONS]\n${nodes.join("\n")}\n[RESERVOIRS]\nA 150\nB 148\n[PIPES]\n${pipes.join("\n")}
FA A 0 100 900 130\nFB B ${last} 100 900 130\n[OPTIONS]\nUnits LPS\n`;
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "caudal-")), gridFile = path.join(folder, "grid.inp");
fs.writeFileSync(gridFile, grid(GRID_SIDE));
console.log(`grid of ${GRID_SIDE ** 2} nodes: ${best(2, () => ours(gridFile)).toFixed(2)} s`);
fs.rmSync(folder, { recursive: true });

if (!shared) console.log("net6 and ctown skipped: set CAUDAL_SHARED to the folder that holds networks/");
const epanet = shared && (await loadEpanet().catch((error) => console.log(`EPANET skipped; ${error.message}`)));
for (const name of shared ? ["net6", "ctown"] : []) {
  const file = path.join(shared, "networks", `${name}.inp`);
  const plain = best(RUNS, () => ours(file, "--periodo"));
  const json = best(RUNS, () => ours(file, "--periodo", "--json"));
  const other = epanet ? best(RUNS, () => theirs(epanet, file)) : NaN;
  console.log(`${name}: ${plain.toFixed(3)} s (${json.toFixed(3)} s with --json); ` +
    `epanet-js ${other.toFixed(3)} s; ratio ${(plain / other).toFixed(2)}`);
}
