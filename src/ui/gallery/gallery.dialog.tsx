import type { Example } from "../../contracts/example.ts";
import { FAMILIES } from "../../families/registry.ts";
import { useCommands } from "../context.ts";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import "./gallery.css";
import { Thumbnail } from "./thumbnail.tsx";

export default function Gallery() {
  const { openExample } = useCommands();
  const close = useCloseDialog();
  const choose = (example: Example) => {
    close();
    openExample(example);
  };
  return (
    <Dialog title="Examples" wide>
      {FAMILIES.map(({ title, examples }) => (
        <section key={title} className="stack tight">
          <h3 className="heading">{title}</h3>
          <ul className="gallery">
            {examples.map((example) => (
              <li key={example.id}>
                <button type="button" onClick={() => choose(example)}>
                  <Thumbnail example={example} />
                  <strong>{example.title}</strong>
                  <span className="small">{example.point}</span>
                </button>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
