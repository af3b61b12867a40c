import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { median } from "./harness.mjs";

const USAGE = `Usage: npm run bench -- [FILTER] [options]

  FILTER          a regular expression for the rows to run, by "file/row"
  --scale N       make the inputs N times as large (1)
  --peers REGEX   time only these peers beside Edgewise; "none" for none
  --budget MS     how long to repeat each contender (1000)
  --list          name the rows

EDGEWISE_LIB is the folder of the built library (dist/lib). PYTHON and CXX choose the native tools.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scale: { type: "string", default: "1" },
    peers: { type: "string", default: "" },
    budget: { type: "string", default: "1000" },
    list: { type: "boolean" },
    help: { type: "boolean" },
    // Each row runs in a process of its own, so that its first call is cold and its memory its own.
    row: { type: "string" },
  },
});
const here = fileURLToPath(new URL(".", import.meta.url));
const library = resolve(process.env.EDGEWISE_LIB ?? join(here, "../../dist/lib"));
const [scale, budget] = [Number(values.scale), Number(values.budget)];
const load = (folder, file) => import(pathToFileURL(join(folder, file)).href);

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function rowsOf(family) {
  const rows = (await load(here, `${family}.bench.mjs`)).default;
  return rows.map((row) => ({ ...row, id: `${family}/${row.name}` }));
}

const figure = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
const agree = (a, b) => (Number.isInteger(a) && Number.isInteger(b) ? a === b : Math.abs(a - b) <= 1e-9 * Math.abs(a));

async function runRow(id) {
  const row = (await rowsOf(id.split("/")[0])).find((each) => each.id === id);
  const edgewise = await load(library, "index.js");
  const parallel = existsSync(join(library, "parallel.js")) ? await load(library, "parallel.js") : undefined;
  const { title, contenders } = await row.build({ edgewise, parallel, scale });
  const [own, ...peers] = contenders;
  const mine = await own.measure(budget);
  const time = median(mine.times);
  console.log(`\n### ${title}\n\nPeak memory with the input: ${figure(process.resourceUsage().maxRSS / 1024)} MB.\n`);
  console.log("| | Median, ms | Runs | Times as long |\n| --- | ---: | ---: | ---: |");
  const print = (name, times) =>
    console.log(`| ${name} | ${figure(median(times))} | ${times.length} | ${figure(median(times) / time)} |`);
  print(own.name, mine.times);
  print(`${own.name}, first call`, [mine.first]);
  for (const peer of peers.filter(({ name }) => new RegExp(values.peers, "i").test(name))) {
    const theirs = await peer.measure(budget);
    if (!theirs) console.log(`| ${peer.name} | not installed | | |`);
    else if (agree(mine.answer, theirs.answer)) print(peer.name, theirs.times);
    else fail(`The answers differ: ${own.name} gives ${mine.answer} and ${peer.name} gives ${theirs.answer}.`);
  }
}

async function runAll() {
  if (!existsSync(join(here, "node_modules"))) {
    const { status } = spawnSync("npm ci --no-audit --no-fund", { cwd: here, stdio: "inherit", shell: true });
    if (status !== 0) fail("The peers could not be installed.");
  }
  const families = readdirSync(here).flatMap((file) => /^(.+)\.bench\.mjs$/.exec(file)?.[1] ?? []);
  const rows = (await Promise.all(families.map(rowsOf))).flat();
  const ids = rows.map(({ id }) => id).filter((id) => new RegExp(positionals[0] ?? "").test(id));
  if (ids.length === 0) fail(`No row matches "${positionals[0]}". Try --list.`);
  if (values.list) return console.log(ids.join("\n"));
  if (!existsSync(join(library, "index.js"))) fail(`${library} has no library. Run "npm run build:lib" first.`);
  console.log(`Node ${process.version} on ${availableParallelism()} × ${cpus()[0]?.model}, at scale ${scale}.`);
  for (const id of ids) {
    const args = ["--expose-gc", fileURLToPath(import.meta.url), ...process.argv.slice(2), "--row", id];
    if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}

if (values.help) console.log(USAGE);
else if (!(scale > 0 && budget > 0)) fail("--scale and --budget must be numbers above 0.");
else await (values.row ? runRow(values.row) : runAll());
