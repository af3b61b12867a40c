import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median, ours, peer } from "./harness.mjs";

const LIBRARY = process.env.EDGEWISE_LIB ?? fileURLToPath(new URL("../../dist/lib", import.meta.url));
/** It starts quickly, so that the search's own work shows, and it is right for every forest. */
const PROGRAM = ["awk", "NR > 1 { sum += $3 } END { print sum }"];

const runs = {
  name: "runs",
  async build({ scale }) {
    const count = Math.round(1000 * scale);
    const flags = ["--input", "n m; m * u v w", "--acyclic", "--json", "--runs", String(count)];
    const args = [join(LIBRARY, "cli.js"), "stress", "minimum_spanning_tree", ...flags, "--", ...PROGRAM];
    const search = ours({ load() {}, run: () => JSON.parse(spawnSync(process.execPath, args).stdout).runs });
    return {
      title: `edgewise stress, ${count.toLocaleString("en-US")} runs of a small awk program`,
      contenders: [
        {
          ...search,
          async measure(budget) {
            const measured = await search.measure(budget);
            console.log(`\nedgewise stress: ${Math.round((1000 * count) / median(measured.times))} runs a second.`);
            return measured;
          },
        },
        peer("A loop that only starts the program", {
          load: () => Array.from({ length: count }, () => "3 2\n1 2 5\n2 3 7\n"),
          run: (inputs) =>
            inputs.filter((input) => spawnSync(PROGRAM[0], PROGRAM.slice(1), { input }).status === 0).length,
        }),
      ],
    };
  },
};

export default [runs];
