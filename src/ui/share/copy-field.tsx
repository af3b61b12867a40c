import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { Button } from "../kit/button.tsx";
import { copyText } from "../kit/copy.ts";
import { Field } from "../kit/fields.tsx";

interface Props {
  readonly label: string;
  readonly text: string;
  readonly button: string;
  readonly main?: boolean;
}

export function CopyField({ label, text, button, main }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  const copy = async () => {
    const copied = await copyText(text);
    if (!copied) input.current?.select();
    setLast({ text, copied });
  };
  const copied = last?.text === text ? last.copied : undefined;
  return (
    <Field label={label}>
      {(id) => (
        <>
          <div className="row">
            <input
              id={id}
              ref={input}
              className="input code"
              readOnly
              value={text}
              onFocus={({ target }) => target.select()}
            />
            <Button
              look={main ? "primary" : "plain"}
              icon={copied ? Check : Copy}
              data-autofocus={main}
              onClick={() => text && void copy()}
            >
              {button}
            </Button>
          </div>
          <p role="status" className={copied === false ? "small" : "visually-hidden"}>
            {copied === undefined
              ? ""
              : copied
                ? "Copied."
                : "The browser would not copy it. It is selected, so copy it by keyboard."}
          </p>
        </>
      )}
    </Field>
  );
}
