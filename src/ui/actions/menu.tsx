import { Check } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { Fragment, useRef, type ReactNode } from "react";
import type { Point } from "../../graph/positions.ts";
import { useAppStore } from "../context.ts";
import type { Action } from "./action.ts";
import { keyText } from "./keys.ts";
import { isEnabled, perform } from "./registry.ts";

export function ActionLine({ action }: { action: Action }) {
  const store = useAppStore();
  const Icon = action.checked?.(store.getState()) ? Check : action.icon;
  return (
    <>
      {Icon ? <Icon aria-hidden /> : <span className="menu-gap" />}
      <span className="grow">{action.title}</span>
      {action.keys && <kbd aria-hidden>{keyText(action.keys[0])}</kbd>}
    </>
  );
}

interface MenuProps {
  /** Called when the menu opens. A rule is drawn between groups. */
  actions(): readonly Action[];
  readonly trigger: ReactNode;
  readonly at?: Point;
  /** Given for a menu that opens by itself, as a context menu does. It should put the focus somewhere. */
  onClosed?(): void;
}

function Items({ actions, choose }: Pick<MenuProps, "actions"> & { choose(action: Action): void }) {
  const store = useAppStore();
  return actions().map((action, index, all) => {
    const checked = action.checked?.(store.getState());
    return (
      <Fragment key={action.id}>
        {index > 0 && all[index - 1].group !== action.group && <DropdownMenu.Separator className="menu-rule" />}
        <DropdownMenu.Item
          className="menu-item"
          disabled={!isEnabled(action, store)}
          onSelect={() => choose(action)}
          {...(checked !== undefined && { role: "menuitemcheckbox", "aria-checked": checked })}
        >
          <ActionLine action={action} />
        </DropdownMenu.Item>
      </Fragment>
    );
  });
}

export function ActionMenu({ actions, trigger, at, onClosed }: MenuProps) {
  const store = useAppStore();
  const chosen = useRef<Action>(undefined);
  const anchor = useRef<HTMLButtonElement>(null);
  return (
    <DropdownMenu.Root modal={false} defaultOpen={onClosed !== undefined}>
      <DropdownMenu.Trigger asChild ref={anchor}>
        {trigger}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal container={document.querySelector("main")}>
        <DropdownMenu.Content
          className="menu floating"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          // An action runs once the menu has let go of the focus, so that it can take the focus itself.
          onCloseAutoFocus={(event) => {
            const action = chosen.current;
            chosen.current = undefined;
            if (action || onClosed) event.preventDefault();
            if (onClosed) onClosed();
            else if (action) anchor.current?.focus();
            if (action) void perform(action, store, at);
          }}
        >
          <Items actions={actions} choose={(action) => (chosen.current = action)} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
