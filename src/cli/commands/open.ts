import { once } from "node:events";
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { optionsAsText } from "../../formats/option-text.ts";
import { callArgs, entryNamed, flagName } from "../call-flags.ts";
import { UsageError, type Command, type Io } from "../command.ts";
import type { Given } from "../flags.ts";
import { READ_FLAGS, readBytes, readInput, readOptions } from "../input.ts";
import { serve, type Opened } from "../serve/server.ts";
import { watchFile } from "../serve/watch.ts";

/** Each file's role is its link parameter and the data of its events. */
interface Source extends Opened {
  readonly role: string;
}

/** A watched file need not exist yet, since the program that writes it may not have run. */
async function sourcesOf(given: Given, io: Io): Promise<Source[]> {
  const watching = given.isOn("watch");
  const paths = {
    file: given.operands[0],
    answer: given.text("answer"),
    log: given.text("log"),
    "node-table": given.text("node-table"),
  };
  const options = optionsAsText(readOptions("", given));
  if (paths.file === undefined && (watching || paths.answer || paths.log || given.text("run"))) {
    throw new UsageError("--watch, --answer, --log and --run need a FILE with the graph.");
  }
  if (paths.file === undefined && (options.length > 0 || paths["node-table"]))
    throw new UsageError("The options for reading need a FILE with the graph.");
  const sources: Source[] = [];
  for (const [role, path] of Object.entries(paths)) {
    if (path === undefined) continue;
    if (path === "-" && watching) throw new UsageError("Standard input cannot be watched.");
    const awaited = watching && !existsSync(path);
    if (awaited) io.say(`note: Waiting for ${path}, which does not exist yet.`);
    const bytes = awaited ? undefined : await readBytes(path, io);
    const call = given.text("run");
    // A mistyped node or option is better refused here than in the browser. A watched graph may be half written.
    if (
      role === "file" &&
      bytes &&
      (call !== undefined || options.length > 0) &&
      !watching &&
      paths["node-table"] !== "-"
    ) {
      const entry = call === undefined ? undefined : entryNamed(call);
      const read = await readInput(path, given, io, entry, bytes);
      if (entry) callArgs(read, entry, given, () => {});
    }
    const route = `opened/${role === "file" ? "" : `${role}/`}${path === "-" ? "stdin" : basename(path)}`;
    sources.push({ role, route, content: path === "-" && bytes ? bytes : resolve(path) });
  }
  return sources;
}

function queryOf(sources: readonly Source[], given: Given): string {
  const pairs = sources.map(({ role, route }) => [role, route.split("/").map(encodeURIComponent).join("/")]);
  if (given.isOn("watch")) pairs.splice(1, 0, ["watch", "1"]);
  pairs.push(...optionsAsText(readOptions("", given)));
  const call = given.text("run");
  if (call !== undefined) {
    const { name, params } = entryNamed(call);
    const args = Object.keys(params).flatMap((param) =>
      given.all(flagName(param)).map((text) => [param, text || "true"]),
    );
    pairs.push(["run", name], ...args);
  }
  const query = pairs.map(([name, value]) => `${name}=${encodeURIComponent(value).replaceAll("%2F", "/")}`).join("&");
  return query && `?${query}`;
}

export const open: Command = {
  name: "open",
  summary: "Serves the app on this computer only, and opens it with the file.",
  operands: ["[FILE]"],
  flags: {
    port: { value: "N", help: "The port to serve on; 0 takes any free one." },
    "no-browser": { help: "Only print the address." },
    watch: { help: "Update the page whenever the files change." },
    answer: { value: "FILE", help: "Check the answer that your program writes to this file." },
    log: { value: "FILE", help: "Replay the log that your program writes to this file." },
    run: { value: "CALL", help: "Open on this call's result. Give its arguments as for the command run." },
    ...READ_FLAGS,
  },
  callOf: (given) => given.text("run"),

  async run(given, io) {
    const port = given.whole("port", 0, 65535);
    const watching = given.isOn("watch") ?? false;
    const sources = await sourcesOf(given, io);
    const site = await serve({ appFolder: io.appFolder, opened: sources, port, events: watching });
    const stops = sources.flatMap(({ role, content }) =>
      watching && typeof content === "string" && role !== "node-table"
        ? [watchFile(content, () => site.announce(role))]
        : [],
    );
    const url = `${site.origin}/${queryOf(sources, given)}`;
    await io.out(`${url}\n`);
    if (!given.isOn("quiet"))
      io.say(`${watching ? "Watching for changes" : "Serving on this computer only"}. Press Ctrl-C to stop.`);
    if (!given.isOn("no-browser")) io.openBrowser(url);

    if (!io.signal?.aborted) await once(io.signal ?? new EventTarget(), "abort");
    for (const stop of stops) stop();
    await site.close();
  },
};
