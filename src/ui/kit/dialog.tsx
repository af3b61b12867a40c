import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactNode } from "react";
import { useCommands } from "../context.ts";
import { IconButton } from "./button.tsx";

interface DialogProps {
  readonly title: string;
  readonly wide?: boolean;
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

export function useCloseDialog(): () => void {
  const { setView } = useCommands();
  return () => setView({ dialog: undefined });
}

/** The frame of every `*.dialog.tsx` file. The control marked `data-autofocus` gets the focus, else the dialog. */
export function Dialog({ title, wide, footer, children }: DialogProps) {
  const close = useCloseDialog();
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={close}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop">
          <Radix.Content
            className={`dialog ${wide ? "wide" : ""}`}
            aria-describedby={undefined}
            onOpenAutoFocus={(event) => {
              event.preventDefault();
              const dialog = event.currentTarget as HTMLElement;
              (dialog.querySelector<HTMLElement>("[data-autofocus]") ?? dialog).focus();
            }}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
            }}
          >
            <div className="dialog-head row">
              <Radix.Title className="grow">{title}</Radix.Title>
              <IconButton label="Close" icon={X} onClick={close} />
            </div>
            <div className="dialog-body stack">{children}</div>
            {footer && <div className="dialog-foot row wrap">{footer}</div>}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
