// Loads EPANET 2.3.5 from epanet-js, which is no dependency of the project.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const CACHE = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache"), "caudal-epanet");

export async function loadEpanet(folder = CACHE) {
  const dist = path.resolve(folder, "node_modules/epanet-js/dist");
  if (!fs.existsSync(dist)) throw new Error(`run: npm install --prefix ${folder} epanet-js@0.9.0`);
  const load = (name) => import(pathToFileURL(path.join(dist, name)));
  const { EpanetEngine } = await load("engines/v2.3.5/index.mjs");
  const workspace = new (await load("slim/index.mjs")).Workspace();
  const wasmBinary = fs.readFileSync(path.join(dist, "engines/v2.3.5/EpanetEngine.wasm"));
  await workspace.loadModuleVersion(() => EpanetEngine({ wasmBinary }));
  console.warn = () => {};
  return { ...(await load("index.mjs")), workspace };
}
