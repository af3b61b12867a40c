import type { Command } from "../command.ts";
import { check } from "./check.ts";
import { convert } from "./convert.ts";
import { info } from "./info.ts";
import { open } from "./open.ts";
import { run } from "./run.ts";
import { stress } from "./stress.ts";

export const COMMANDS: readonly Command[] = [run, check, stress, convert, info, open];
