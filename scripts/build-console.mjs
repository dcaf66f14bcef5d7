/** Bundles web/ into dist/console, with the licences of the libraries that end up in it. */
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const OUT = "dist/console";

const { metafile } = await build({
  entryPoints: { main: "web/main.tsx", "graph-library": "web/graph-library.ts" },
  // The largest part is fetched only when a graph is first drawn.
  plugins: [
    {
      name: "apart",
      setup: ({ onResolve }) =>
        onResolve({ filter: /graph-library\.js$/ }, () => ({ path: "./graph-library.js", external: true })),
    },
  ],
  outdir: OUT,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2023",
  metafile: true,
  logLevel: "warning",
});
for (const name of ["index.html", "icon.svg"]) cpSync(join("web", name), join(OUT, name));

const packages = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
const licences = [...new Set(packages)].sort().map((folder) => {
  const file = /** @type {string} */ (readdirSync(folder).find((name) => /^licen[cs]e(\.|$)/i.test(name)));
  return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(folder, file), "utf8")}`;
});
writeFileSync(join(OUT, "LICENSES.txt"), licences.join("\n\n"));
