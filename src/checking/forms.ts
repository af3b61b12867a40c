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

/** The forms for someone who names the call: its own, then those that will do for it, then the task's others. */
export function formsForCall(entry: CatalogEntry, args: RawArgs): Form[] {
  const plain = formOf(entry, args);
  const { id } = plain.shape;
  const forms = formsOf(entry, args);
  const others = forms.filter(({ shape }) => shape.id !== id);
  const willDo = ({ shape }: Form) => shape.holds?.includes(id);
  return [
    forms.find(({ shape }) => shape.id === id) ?? plain,
    ...others.filter(willDo),
    ...others.filter((form) => !willDo(form)).map((form) => ({ ...form, besideThePoint: true })),
  ];
}
