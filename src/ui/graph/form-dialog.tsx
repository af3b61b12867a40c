import { useId, type FormEvent, type ReactNode } from "react";
import { Button } from "../kit/button.tsx";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import "./form-dialog.css";

interface FormDialogProps {
  readonly title: string;
  /** The text of the button that carries it out. */
  readonly verb: string;
  readonly disabled?: boolean;
  /** Returning false keeps the dialog open. */
  onSubmit(): boolean | void;
  readonly children: ReactNode;
}

/** A dialog that Enter carries out. */
export function FormDialog({ title, verb, disabled, onSubmit, children }: FormDialogProps) {
  const close = useCloseDialog();
  const id = useId();
  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (!disabled && onSubmit() !== false) close();
  };
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button look="primary" type="submit" form={id} disabled={disabled}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} footer={footer}>
      <form id={id} className="stack" onSubmit={submit}>
        {children}
      </form>
    </Dialog>
  );
}
