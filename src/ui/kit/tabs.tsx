import { Tabs as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { Boundary } from "./boundary.tsx";

interface TabsProps<Id extends string> {
  readonly label: string;
  readonly tabs: readonly { readonly id: Id; readonly title: string; readonly content: ReactNode }[];
  readonly open: Id;
  onOpen(id: Id): void;
  /** Controls at the end of the row of tabs. */
  readonly extra?: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, open, onOpen, extra }: TabsProps<Id>) {
  return (
    <Radix.Root className="tabs" value={open} onValueChange={(id) => onOpen(id as Id)}>
      <div className="tabs-bar">
        <Radix.List aria-label={label}>
          {tabs.map(({ id, title }) => (
            <Radix.Trigger key={id} value={id}>
              {title}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {extra}
      </div>
      {tabs.map(({ id, title, content }) => (
        <Radix.Content key={id} value={id} className="tab-panel">
          <Boundary name={title}>{content}</Boundary>
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
