// Compiles a Typst file to PDF: node typst.mjs PACKAGES FONTS INPUT OUTPUT
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const [packages, fonts, input, output] = process.argv.slice(2);
const require = createRequire(path.join(packages, "/"));
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");
const compiler = NodeCompiler.create({ workspace: path.dirname(input), fontArgs: [{ fontPaths: [fonts] }] });
fs.writeFileSync(output, compiler.pdf({ mainFilePath: input }));
