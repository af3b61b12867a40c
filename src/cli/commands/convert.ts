import { lossesOf } from "../../formats/losses.ts";
import { WRITERS } from "../../formats/write-formats.ts";
import { writeGraph } from "../../formats/write.ts";
import { UsageError, type Command } from "../command.ts";
import { loadGraph, noter, READ_FLAGS } from "../input.ts";

const FORMATS = WRITERS.map(({ format }) => format).join(", ");

export const convert: Command = {
  name: "convert",
  summary: "Writes the graph in another format, to standard output.",
  operands: ["FILE"],
  flags: {
    to: { value: "FORMAT", help: `Required. One of ${FORMATS}, or its extension.` },
    weight: { value: "ATTRIBUTE", help: "The number to keep, in a format that holds one for each edge." },
    ...READ_FLAGS,
  },

  async run(given, io) {
    const wanted = given.text("to")?.toLowerCase();
    const writer = WRITERS.find(({ format, extension }) =>
      [format, format.replace("-", ""), extension].includes(wanted ?? ""),
    );
    if (!writer) {
      const cause = wanted === undefined ? "convert needs --to FORMAT." : `There is no format "${wanted}" to write.`;
      throw new UsageError(`${cause} The formats are ${FORMATS}.`);
    }
    const { graph, positions } = await loadGraph(given.operands[0], given, io);
    const options = { positions, weight: given.text("weight") };
    const text = await writeGraph(graph, writer.format, options);
    lossesOf(graph, writer.format, options).forEach(noter(given, io, "warning"));
    await io.out(text);
  },
};
