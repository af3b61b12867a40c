/** Outputs which say that there is no answer. Each reason for that is a claim of its own. */
import type { Attempt, Claim, Form } from "../contracts/calls.ts";
import type { Verdict } from "../contracts/entry.ts";
import { nodeNamed } from "../formats/printed/names.ts";
import { valuesIn, withoutProse, type Question } from "../formats/printed/prose.ts";
import { Reader } from "../formats/printed/reader.ts";
import type { Graph } from "../graph/graph.ts";
import { ANSWER_EXISTS, attemptAt, examine, unlessRefused, verdictOn } from "./judge.ts";
import { decided, unclear } from "./verdicts.ts";

/** These give no reason. */
const NO_ANSWER =
  /^\W*(?:(?:answer|result|output|distance|cost|path|total)\W+)?(no|none|null|nil|impossible|not possible|(?:there is )?no (?:solution|answer)(?: exists| found)?|(?<=-)1)\W*$/i;
/** The library's `null`, which is right whatever the reason. */
const NOTHING_AT_ALL = /^(?:none|null|nil)$/i;
const DENIAL = /(?:\b(?:no|not|without|never|for|if)\b|n't)[^\n.:]*$/i;
const DENIED = /^[a-z ]{0,20}(?:[:=?] *(?:no|none|false|0)\b(?! *[-,\d])|\bnot\b)/i;

function findClaim(graph: Graph, claims: readonly Claim[], text: string): [Claim, rest: string] | undefined {
  for (const claim of claims.toSorted((a, b) => Number(!a.rule) - Number(!b.rule))) {
    const found = claim.pattern.exec(text);
    if (!found || nodeNamed(graph, found[0]) >= 0) continue;
    const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
    if (claim.rule && (DENIAL.test(before.slice(-60).replace(/no (?:path|solution)/i, "")) || DENIED.test(after)))
      continue;
    return [claim, `${before} path ${after}`];
  }
  return undefined;
}

function verdictOnProof(claim: Claim, attempt: Attempt, text: string, words: string[]): Verdict {
  const reader = new Reader({ ...attempt, output: { text, value: words, bracketed: false } });
  const isRead = unlessRefused(() => (claim.readProof?.(reader, words), reader.overlooked() === undefined));
  if (isRead && reader.strangers.length === 0) return decided(reader.faults);
  const message = `It is right that ${claim.says}, but what is printed with that was not understood.`;
  return unclear({ rule: "unchecked-number", message }, "Print the words alone.");
}

/** "No negative cycle" is no answer, but is wrong where there is one. */
function checkDenial(graph: Graph, { entry, args }: Form, text: string, question: Question): Verdict | undefined {
  const isDenied = ({ rule, pattern }: Claim) =>
    rule && new RegExp(`\\b(?:no|not contain(?: an?y?)?) (?:${pattern.source})`, "i").test(text);
  const claim = entry.family.claims?.find(isDenied);
  if (!claim || valuesIn(graph, text, question).length > 0) return undefined;
  const { obstacle } = examine(entry, attemptAt(entry, graph, args, null));
  if (!obstacle || obstacle.rule !== claim.rule) return undefined;
  const message = `The answer denies that ${claim.says}. ${obstacle.message}`;
  return decided([{ rule: "false-claim", message, witness: obstacle.witness }]);
}

/** Undefined for a text that has to be read as an answer. */
export function checkClaim(graph: Graph, form: Form, text: string, question: Question): Verdict | undefined {
  const { entry } = form;
  const [claim, rest = ""] = findClaim(graph, entry.family.claims ?? [], text) ?? [];
  const [, bare] = (text.length < 500 && NO_ANSWER.exec(withoutProse(graph, text, { ...question, missing: [] }))) || [];
  if (!claim && (bare === undefined || nodeNamed(graph, bare === "1" ? "-1" : bare) >= 0))
    return checkDenial(graph, form, text, question);

  const attempt = attemptAt(entry, graph, form.args, null);
  const { problems, obstacle } = examine(entry, attempt);
  if (!claim) {
    // -1 may also be a number like any other.
    if (bare === "1" && problems.length > 0) return undefined;
    const usual = question.target === undefined ? undefined : entry.family.claims?.find(({ rule }) => !rule);
    if (!obstacle || !usual || NOTHING_AT_ALL.test(bare)) return verdictOn(entry, attempt, problems);
    const message = `This is wrong if it says that ${usual.says}, and right if it only says that there is no answer. ${obstacle.message}`;
    return unclear({ rule: "ambiguous", message }, "Print the reason in words.");
  }

  const words = valuesIn(graph, rest, question);
  const isEnd = (word: string) => [question.source, question.target].includes(graph.nodeIds[nodeNamed(graph, word)]);
  const isAlone =
    words.every((word) => nodeNamed(graph, word) >= 0 && isEnd(word)) && new Set(words).size === words.length;
  if (claim.rule && claim.rule === obstacle?.rule)
    return isAlone ? decided([]) : verdictOnProof(claim, attempt, text, words);
  if (!claim.rule && (!isAlone || problems[0] === ANSWER_EXISTS)) return undefined;
  if (!claim.rule && !obstacle) return verdictOn(entry, attempt, problems);

  const instead = obstacle ? `This call has no answer for another reason. ${obstacle.message}` : undefined;
  if (unlessRefused(() => claim.isTrue?.(graph, attempt.args))) {
    const message = `It is true that ${claim.says}. ${instead ?? "But that does not keep this call from having its answer."}`;
    return unclear({ rule: "other-question", message }, "Check which of the two your problem asks for.");
  }
  // Beside other values, the words may be a heading or a line of progress.
  if (!isAlone && rest.trim().includes("\n")) return undefined;
  const message = `The answer says that ${claim.says}, which is not so.${instead ? ` ${instead}` : ""}`;
  return decided([{ rule: "false-claim", message, witness: obstacle?.witness }]);
}
