import { useId } from "react";
import type { Alternative } from "../../formats/types.ts";
import type { FileSource } from "../../store/file-report.ts";

type Options = FileSource["options"];

/** The other ways to read a file, and the options that they add to. */
export interface Offer {
  readonly base: Options;
  readonly alternatives: readonly Alternative[];
  readonly chosen?: Alternative;
}

export const optionsOf = ({ base, chosen }: Offer): Options =>
  chosen ? { ...base, ...chosen.options, table: { ...base.table, ...chosen.options.table } } : base;

const capitalized = (text: string) => text[0].toUpperCase() + text.slice(1);

export function Readings({ offer, onChange }: { offer: Offer; onChange(offer: Offer): void }) {
  const name = useId();
  return (
    <fieldset className="readings">
      <legend>Read it as</legend>
      {[undefined, ...offer.alternatives].map((chosen, at) => (
        <label key={at} className="check">
          <input
            type="radio"
            name={name}
            checked={chosen === offer.chosen}
            onChange={() => onChange({ ...offer, chosen })}
          />
          {chosen ? capitalized(chosen.title) : "What fits best"}
        </label>
      ))}
    </fieldset>
  );
}
