import { useApp, useAppStore } from "../context.ts";
import { Button, type ButtonProps } from "../kit/button.tsx";
import { titleWithKey } from "./keys.ts";
import { actionById, isEnabled, perform } from "./registry.ts";

/** An action's button: its icon alone, or with the children as its text. */
export function ActionButton({ action: id, children, className = "", ...rest }: ButtonProps & { action: string }) {
  const store = useAppStore();
  const action = actionById(id);
  const enabled = useApp(() => isEnabled(action, store));
  const checked = useApp((state) => action.checked?.(state));
  return (
    <Button
      look="quiet"
      icon={action.icon}
      className={`${children ? "" : "icon"} ${className}`}
      title={titleWithKey(action)}
      aria-label={children ? undefined : action.title}
      aria-pressed={checked}
      disabled={!enabled}
      onClick={() => void perform(action, store)}
      {...rest}
    >
      {children && <span className="button-text">{children}</span>}
    </Button>
  );
}
