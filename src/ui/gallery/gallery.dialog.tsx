import { useState } from "react";
import type { Example } from "../../contracts/example.ts";
import { useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { Dialog, useCloseDialog } from "../kit/dialog.tsx";
import "./gallery.css";
import { syllabus } from "./syllabus.ts";
import { Thumbnail } from "./thumbnail.tsx";

const anchorOf = (chapter: number) => `chapter-${chapter}`;

export default function Gallery() {
  const { openExample } = useCommands();
  const close = useCloseDialog();
  const [query, setQuery] = useState("");
  const chapters = syllabus(query);
  const choose = (example: Example) => {
    close();
    openExample(example);
  };
  return (
    <Dialog title="Examples" wide>
      <div className="gallery-contents row wrap">
        <input
          type="search"
          className="input"
          aria-label="Find an example"
          placeholder="Find a method or a topic"
          data-autofocus
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={({ key }) =>
            key === "Enter" && query !== "" && chapters.length > 0 && choose(chapters[0].entries[0].example)
          }
        />
        <nav aria-label="Chapters" className="row wrap">
          {chapters.map(({ number, title }) => (
            <Button
              key={number}
              look="quiet"
              onClick={() => document.getElementById(anchorOf(number))?.scrollIntoView()}
            >
              {number}. {title}
            </Button>
          ))}
        </nav>
      </div>
      {chapters.length === 0 && <p role="status">No example mentions “{query}”.</p>}
      {chapters.map(({ number, title, entries }) => (
        <section key={number} id={anchorOf(number)} className="stack tight">
          <h3 className="heading">
            {number}. {title}
          </h3>
          <ul className="gallery">
            {entries.map(({ example, method }) => (
              <li key={example.id}>
                <button type="button" onClick={() => choose(example)}>
                  <Thumbnail example={example} />
                  <strong>{example.title}</strong>
                  <span className="small gallery-method">{method.title}</span>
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
