// Rewrites the expected values in epanet_cases.txt with what EPANET 2.3.5 gives.
// Usage: node record_epanet.mjs [FOLDER in which epanet-js 0.9.0 is installed]
import fs from "node:fs";
import { loadEpanet } from "../../../bench/epanet.mjs";

const { workspace, Project, CountType, LinkProperty, NodeProperty, Option, TimeParameter } =
  await loadEpanet(process.argv[2]);
const PER_CFS = [1, 448.831, 0.64632, 0.5382, 1.9837, 28.317, 1699, 2.4466, 101.94, 2446.6, 0.028317];
const roughness = (text) => (text.includes("D-W") ? "0.1" : text.includes("C-M") ? "0.011" : "120");

// Results are converted here: asking EPANET to change units alters a pump's power.
function results(model) {
  const project = new Project(workspace), lines = [];
  workspace.writeFile("in.inp", model.replaceAll("{r}", roughness(model)));
  project.open("in.inp", "report.txt", "");
  project.setOption(Option.Accuracy, 1e-6);
  const units = project.getFlowUnits(), metres = units < 5 ? 0.3048 : 1, litres = 28.317 / PER_CFS[units];
  const each = (count, show) => Array.from({ length: project.getCount(count) }, (_, i) => show(i + 1)).join(" ");
  project.openH();
  project.initH(0);
  do {
    const t = project.runH();
    if (t % project.getTimeParameter(TimeParameter.ReportStep) !== 0) continue;
    const head = (i) => (project.getNodeValue(i, NodeProperty.Head) * metres).toFixed(3);
    const flow = (i) => (project.getLinkValue(i, LinkProperty.Flow) * litres).toFixed(3);
    lines.push(`;= ${t} heads ${each(CountType.NodeCount, (i) => `${project.getNodeId(i)} ${head(i)}`)}`);
    lines.push(`;= ${t} flows ${each(CountType.LinkCount, (i) => `${project.getLinkId(i)} ${flow(i)}`)}`);
  } while (project.nextH() > 0);
  project.close();
  return lines.join("\n");
}

const file = new URL("epanet_cases.txt", import.meta.url);
const [base, ...cases] = fs.readFileSync(file, "utf8").replace(/^;= .*\n/gm, "").split(/^=== /m);
const recorded = cases.map((text) => `=== ${text.trim()}\n${results(base + text.replace(/.*/, ""))}\n`);
fs.writeFileSync(file, base + recorded.join("\n"));
