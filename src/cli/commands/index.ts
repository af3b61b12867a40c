import type { Command } from "../command.ts";
import { check } from "./check.ts";
import { convert } from "./convert.ts";
import { info } from "./info.ts";
import { open } from "./open.ts";
import { run } from "./run.ts";

export const COMMANDS: readonly Command[] = [run, check, convert, info, open];
