/** Everything listed here keeps working in every later release. A snapshot may gain lines, but never lose one. */
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { flagsOfCall } from "../../src/cli/call-flags.ts";
import { COMMANDS } from "../../src/cli/commands/index.ts";
import * as extension from "../../src/cytoscape.ts";
import { CATALOG } from "../../src/families/catalog.ts";
import { EXAMPLES } from "../../src/families/examples.ts";
import { METHODS } from "../../src/families/registry.ts";
import { READ_SPELLINGS } from "../../src/formats/option-text.ts";
import * as library from "../../src/index.ts";
import * as parallel from "../../src/parallel.ts";
import { LINK_PARAMETERS } from "../../src/store/links.ts";

const expectListed = (name, lines) =>
  expect(`${[...lines].sort().join("\n")}\n`).toMatchFileSnapshot(`listed/${name}.txt`);

function describeParam([name, { kind, required, fallback, choices }]) {
  const type = choices?.map(({ value }) => value).join("|") ?? kind;
  return `${name}${required ? "" : "?"}: ${type}${fallback === undefined ? "" : ` = ${JSON.stringify(fallback)}`}`;
}
const signature = (name, params) => `${name}(${Object.entries(params).map(describeParam).join(", ")})`;

/** Choices that came after their flag have lines of their own, so that the flag's first line stays as it is. */
const LATER_CHOICES = ["tntp", "neighbours"];
const isLater = (choice) => LATER_CHOICES.includes(choice);
const describeFlag = ([name, { value, choices }]) =>
  `--${name}${value ? ` ${choices?.filter((choice) => !isLater(choice)).join("|") ?? "VALUE"}` : ""}`;
const flagLines = ([name, flag]) => [
  describeFlag([name, flag]),
  ...(flag.choices ?? []).filter(isLater).map((choice) => `--${name} ${choice}`),
];

const ENTRIES = {
  edgewise: ["src/index.ts", library],
  parallel: ["src/parallel.ts", parallel],
  cytoscape: ["src/cytoscape.ts", extension],
};
const program = ts.createProgram(
  Object.values(ENTRIES).map(([file]) => resolve(file)),
  { module: ts.ModuleKind.Preserve, allowImportingTsExtensions: true, noLib: true, types: [] },
);

test.each(Object.keys(ENTRIES))("the exports of %s", async (entry) => {
  const [file, values] = ENTRIES[entry];
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(resolve(file))));
  await expectListed(
    `exports-${entry}`,
    exported.map(({ name }) => `${name in values ? "value" : "type"} ${name}`),
  );
});

test("the calls and their arguments", () =>
  expectListed(
    "calls",
    CATALOG.map(({ name, params }) => signature(name, params)),
  ));

test("the commands and flags", () =>
  expectListed("command-line", [
    ...COMMANDS.map(({ name, operands }) => [name, ...operands].join(" ")),
    ...COMMANDS.flatMap(({ name, flags }) =>
      Object.entries(flags)
        .flatMap(flagLines)
        .map((line) => `${name} ${line}`),
    ),
    ...CATALOG.map((entry) => ["run", entry.name, ...Object.entries(flagsOfCall(entry)).map(describeFlag)].join(" ")),
  ]));

test("what links and saved documents can name", () =>
  expectListed("links", [
    ...[...LINK_PARAMETERS, ...Object.keys(READ_SPELLINGS)].map((name) => `parameter ${name}`),
    ...METHODS.map(({ id, params }) => `method ${signature(id, params)}`),
    ...EXAMPLES.map(({ id }) => `example ${id}`),
  ]));
