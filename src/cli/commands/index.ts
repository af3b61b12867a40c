import type { Command } from "../command.ts";
import { convert } from "./convert.ts";
import { info } from "./info.ts";
import { open } from "./open.ts";
import { run } from "./run.ts";

export const COMMANDS: readonly Command[] = [run, convert, info, open];
