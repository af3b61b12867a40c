/** Packs the built project, installs it outside the checkout, and uses it as its users would. Run after a build. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, before, test } from "node:test";

const home = mkdtempSync(join(tmpdir(), "edgewise-package-"));
const env = { ...process.env, PATH: join(home, "node_modules/.bin") + delimiter + process.env.PATH };
const run = (command, args, cwd = home) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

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
  run(resolve("node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "--target", "es2022", "use.ts"]);
  assert.equal(run("node", ["use.js"]).trim(), "0.3 false object");
  for (const name of ["react", "cytoscape"]) assert.equal(existsSync(join(home, "node_modules", name)), false);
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
  const { chromium, expect } = await import("@playwright/test");
  const browser = await chromium.launch((await import("../browser/support/chromium.mjs")).launchOptions);
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(String(printed).match(/http\S+/)[0]);
  await expect(page.getByRole("region", { name: "Result" })).toContainText("The farthest is c, at 7", {
    timeout: 20_000,
  });
});

const pages = ["README.md", ...readdirSync("docs", { recursive: true }).map((name) => join("docs", name))];
for (const page of pages.filter((name) => name.endsWith(".md"))) {
  const blocks = [...readFileSync(page, "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)];
  blocks.forEach(([, language, code], at) => {
    if (language === "js" && code.includes('from "edgewise')) {
      test(`${page}: example ${at + 1} gives the values that it states`, () => {
        const checked = code.replace(/^(\s*)(.+); \/\/ => (.+)$/gm, "$1assert.deepEqual($2, $3);");
        writeFileSync(join(home, "example.js"), `import assert from "node:assert/strict";\n${checked}`);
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
