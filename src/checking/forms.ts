import type { CatalogEntry, Form, FormMaker } from "../contracts/calls.ts";
import type { Entry } from "../contracts/entry.ts";
import { argsFor, type RawArgs } from "../contracts/params.ts";

/** The form of what a call returns. */
export function formOf(entry: CatalogEntry, given: RawArgs, label?: string): Form {
  const args = argsFor(entry.params, given);
  const shape = entry.shape(args);
  return { shape, label: label ?? shape.label, entry, args };
}

/** The kinds of answer that a program may give to a call's task. Empty if its answers cannot be checked. */
export function formsOf(entry: CatalogEntry, args: RawArgs): Form[] {
  const { family, name } = entry;
  const sibling: FormMaker = (wanted, given, changes, label) => {
    const other = family.entries.find((each) => each.name === wanted) as Entry;
    return formOf({ ...other, ...changes, family }, given, label);
  };
  return entry.verify ? (family.forms?.({ name, args }, sibling) ?? [formOf(entry, args)]) : [];
}
