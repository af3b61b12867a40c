import { EXAMPLES, type Example } from "../../examples/index.ts";
import { useCommands } from "../context.ts";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import "./gallery.css";
import { Thumbnail } from "./thumbnail.tsx";

const TOPICS = [...new Set(EXAMPLES.map(({ topic }) => topic))];

export default function Gallery() {
  const { openExample } = useCommands();
  const close = useCloseDialog();
  const choose = (example: Example) => {
    close();
    openExample(example);
  };
  return (
    <Dialog title="Examples" wide>
      {TOPICS.map((topic) => (
        <section key={topic} className="stack tight">
          <h3 className="heading">{topic}</h3>
          <ul className="gallery">
            {EXAMPLES.filter((example) => example.topic === topic).map((example) => (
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
