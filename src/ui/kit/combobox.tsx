import { useId, useState, type ComponentProps } from "react";
import "./combobox.css";

export interface Match {
  readonly index: number;
  readonly text: string;
  readonly detail?: string;
}

interface ComboboxProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  /** What the field says while nothing is being typed. */
  readonly value: string;
  search(query: string): readonly Match[];
  onChoose(index: number): void;
  /** The text was erased and confirmed. */
  onErase?(): void;
}

/** A field that searches as one types. Enter, Tab or a click takes a match. */
export function Combobox({ value, search, onChoose, onErase, onFocus, ...rest }: ComboboxProps) {
  const listId = useId();
  const [query, setQuery] = useState<string>();
  const [active, setActive] = useState(0);
  const matches = query === undefined ? [] : search(query);
  const type = (text: string | undefined) => {
    setQuery(text);
    setActive(0);
  };
  const choose = (match: Match) => {
    type(undefined);
    onChoose(match.index);
  };
  return (
    <div className="combobox">
      <input
        className="input"
        role="combobox"
        autoComplete="off"
        spellCheck={false}
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={listId}
        aria-activedescendant={matches.length > 0 ? `${listId}-${active}` : undefined}
        value={query ?? value}
        onChange={({ target }) => type(target.value)}
        onFocus={(event) => {
          event.target.select();
          onFocus?.(event);
        }}
        onBlur={() => {
          if (query === "") onErase?.();
          type(undefined);
        }}
        onKeyDown={(event) => {
          const { key } = event;
          if (key === "Escape") return type(undefined);
          if (key === "Enter" && query === "" && active === 0 && onErase) {
            type(undefined);
            return onErase();
          }
          if ((key === "Enter" || (key === "Tab" && query)) && matches[active]) return choose(matches[active]);
          if (key !== "ArrowDown" && key !== "ArrowUp") return;
          event.preventDefault();
          if (query === undefined) type("");
          else setActive((active + (key === "ArrowDown" ? 1 : matches.length - 1)) % Math.max(1, matches.length));
        }}
        {...rest}
      />
      <ul id={listId} role="listbox" aria-label="Matches" className="floating" hidden={matches.length === 0}>
        {matches.map((match, at) => (
          <li
            key={match.index}
            id={`${listId}-${at}`}
            role="option"
            className="menu-item"
            aria-selected={at === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(match)}
          >
            <span className="grow">{match.text}</span>
            <span className="small">{match.detail}</span>
          </li>
        ))}
      </ul>
      {query && matches.length === 0 && (
        <p role="status" className="floating small">
          Nothing matches “{query}”.
        </p>
      )}
    </div>
  );
}
