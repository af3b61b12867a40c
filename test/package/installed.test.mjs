/** Packs the built project, installs it outside the checkout, and uses it as its users would. Run after a build. */
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, before, test } from "node:test";
import * as esbuild from "esbuild";
import ts from "typescript";
import * as vite from "vite";

const home = mkdtempSync(join(tmpdir(), "edgewise-package-"));
const env = { ...process.env, PATH: join(home, "node_modules/.bin") + delimiter + process.env.PATH };
const run = (command, args, cwd = home) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function typeCheck(...args) {
  const { stdout, status } = spawnSync(resolve("node_modules/.bin/tsc"), ["--strict", "--target", "es2022", ...args], {
    cwd: home,
    encoding: "utf8",
  });
  assert.equal(status, 0, stdout);
}

async function openPage(context) {
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch((await import("../browser/support/chromium.mjs")).launchOptions);
  context.after(() => browser.close());
  return browser.newPage();
}

before(() => {
  const [{ filename }] = JSON.parse(
    run("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", home], "."),
  );
  writeFileSync(join(home, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", `./${filename}`]);
});
after(() => rmSync(home, { recursive: true }));

test("the library type-checks and runs, and neither React nor Cytoscape comes with it", () => {
  const program = `
    import { createGraph, dijkstraPathLength, verify, type Graph } from "edgewise";
    import * as parallel from "edgewise/parallel";
    const graph: Graph = createGraph({ edges: [["a", "b", 0.1], ["b", "c", 0.2]] });
    const length: number = dijkstraPathLength(graph, "a", "c");
    // @ts-expect-error A cutoff is a number.
    void (() => dijkstraPathLength(graph, "a", "c", { cutoff: "far" }));
    console.log(length, verify(graph, "dijkstra_path_length", { source: "a", target: "c" }, 1).ok, typeof parallel);`;
  writeFileSync(join(home, "use.ts"), program);
  typeCheck("--module", "nodenext", "use.ts");
  assert.equal(run("node", ["use.js"]).trim(), "0.3 false object");
  for (const name of ["react", "cytoscape"]) assert.equal(existsSync(join(home, "node_modules", name)), false);
});

const BUNDLERS = {
  async esbuild(entry) {
    const options = { entryPoints: [entry], bundle: true, minify: true, format: "esm", write: false };
    return (await esbuild.build(options)).outputFiles.map(({ text }) => text);
  },
  async Vite(entry) {
    const build = { write: false, modulePreload: false, rolldownOptions: { input: entry } };
    const { output } = await vite.build({ root: home, configFile: false, logLevel: "error", build });
    return output.map(({ code, source }) => code ?? source);
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name} bundles createGraph and dijkstraPath into under 40 kB`, async (context) => {
    const program = `
      import { createGraph, dijkstraPath } from "edgewise";
      const graph = createGraph({ edges: [["a", "b", 3], ["b", "c", 4], ["a", "c", 9]] });
      console.log(...dijkstraPath(graph, "a", "c", { weight: { expr: "weight ?? 1" } }));`;
    writeFileSync(join(home, "small.js"), program);
    const files = await bundle(join(home, "small.js"));
    const bytes = Buffer.byteLength(files.join(""));
    context.diagnostic(`${bytes} bytes`);
    assert.ok(bytes < 40_000, `${bytes} bytes`);
    writeFileSync(join(home, "small.min.js"), files[0]);
    assert.equal(run("node", ["small.min.js"]).trim(), "a b c");
  });
}

test("a page that Vite built finds the pool's worker", async (context) => {
  const program = `
    import { createGraph } from "edgewise";
    import { distanceMatrix } from "edgewise/parallel";
    const show = (text) => (document.body.innerHTML = "<output>" + text + "</output>");
    distanceMatrix(createGraph({ edges: [[1, 2, 5]] }), { workers: 2 }).then(({ values }) => show(values), show);`;
  writeFileSync(join(home, "index.html"), `<script type="module">${program}</script>`);
  const config = { root: home, configFile: false, logLevel: "error" };
  await vite.build(config);
  const server = await vite.preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  context.after(() => server.close());
  const page = await openPage(context);
  const started = page.waitForEvent("worker");
  await page.goto(server.resolvedUrls.local[0]);
  await started;
  assert.equal(await page.getByRole("status").textContent(), "0,5,5,0");
});

test("npx edgewise run solves a file", () => {
  writeFileSync(join(home, "tiny.txt"), "a b 3\nb c 4\na c 9\n");
  const output = run("npx", [
    "edgewise",
    "run",
    "dijkstra_path",
    "tiny.txt",
    "--source",
    "a",
    "--target",
    "c",
    "--json",
  ]);
  assert.deepEqual(JSON.parse(output), ["a", "b", "c"]);
});

test("edgewise open serves an app that solves the file", async (context) => {
  writeFileSync(join(home, "open.txt"), "a b 3\nb c 4\na c 9\n");
  const server = spawn("edgewise", ["open", "open.txt", "--port", "0", "--no-browser"], { cwd: home, env });
  context.after(() => server.kill());
  const [printed] = await once(server.stdout, "data");
  const { expect } = await import("@playwright/test");
  const page = await openPage(context);
  await page.goto(String(printed).match(/http\S+/)[0]);
  await expect(page.getByRole("region", { name: "Result" })).toContainText("The farthest is c, at 7", {
    timeout: 20_000,
  });
});

test("the manual's examples and the programs beside this file type-check under --strict", () => {
  // From here on the dependent has Cytoscape too.
  cpSync("node_modules/cytoscape", join(home, "node_modules/cytoscape"), { recursive: true });
  cpSync("test/package/programs", home, { recursive: true });
  for (const [file, code] of examples) writeFileSync(join(home, file), code);
  const files = [...readdirSync("test/package/programs"), ...examples.keys()];
  typeCheck("--noEmit", "--module", "nodenext", ...files);
});

const examples = new Map();
const pages = ["README.md", ...readdirSync("docs", { recursive: true }).map((name) => join("docs", name))];
for (const page of pages.filter((name) => name.endsWith(".md"))) {
  const blocks = [...readFileSync(page, "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)];
  blocks.forEach(([, language, code], at) => {
    if (["js", "ts"].includes(language) && code.includes('from "edgewise')) {
      examples.set(`${page.replace(/\W/g, "-")}-${at + 1}.ts`, code);
      test(`${page}: example ${at + 1} gives the values that it states`, () => {
        const checked = code.replace(/^(\s*)(.+); \/\/ => (.+)$/gm, "$1assert.deepEqual($2, $3);");
        const script = ts.transpile(checked, { target: ts.ScriptTarget.ESNext });
        writeFileSync(join(home, "example.js"), `import assert from "node:assert/strict";\n${script}`);
        run("node", ["example.js"]);
      });
    }
    // `open` never ends, and is tested above.
    if (language === "sh" && /edgewise (run|convert|info|check)/.test(code)) {
      test(`${page}: the commands of example ${at + 1} succeed`, () => {
        run("sh", ["-ec", code.replace(/^.*edgewise open.*$/gm, "")]);
      });
    }
  });
}
