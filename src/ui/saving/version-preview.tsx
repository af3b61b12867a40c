import { useEffect, useRef, useState } from "react";
import { pictureShapes } from "../../canvas/export/picture-shapes.ts";
import { freshContext, paintShapes } from "../../canvas/looks/paint.ts";
import { PALETTES } from "../../canvas/looks/palette.ts";
import { pictureOf } from "../../canvas/stage.ts";
import { parseDocument } from "../../formats/document/read.ts";
import { edgeListOf } from "../../store/commands/typing.ts";
import { blankDocument, definedParts, type Doc } from "../../store/document.ts";
import type { Version } from "../../store/saving/earlier.ts";
import { useApp, useAppStore } from "../context.ts";

const SIZE = { width: 168, height: 124 };
/** A larger one would hold the page up, and be a blur at this size. */
const MOST_BYTES = 200_000;

function Thumbnail({ doc }: { doc: Doc }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = PALETTES[useApp((state) => state.theme)];
  useEffect(() => {
    const context = canvas.current && freshContext(canvas.current, SIZE.width, SIZE.height);
    const picture = pictureOf({ ...doc, labels: { node: "none" } }, undefined);
    if (context) paintShapes(context, pictureShapes(picture, { ...SIZE, palette, margin: 16, labels: false }));
  }, [doc, palette]);
  return <canvas ref={canvas} className="version-picture" aria-hidden {...SIZE} />;
}

/** What an earlier version holds: its picture and its edges. */
export function VersionPreview({ graphKey, version: { digest, bytes } }: { graphKey: string; version: Version }) {
  const { library } = useAppStore().getState().autosave;
  const [doc, setDoc] = useState<Doc | "unreadable">();
  useEffect(() => {
    const read = async () => {
      const { content = "" } = (await library.read(graphKey, digest)) ?? {};
      const { moment, ...saved } = parseDocument(typeof content === "string" ? content : await content.text());
      setDoc({ ...blankDocument(), ...definedParts(saved) });
    };
    if (bytes <= MOST_BYTES) read().catch(() => setDoc("unreadable"));
  }, [library, graphKey, digest, bytes]);

  if (typeof doc !== "object") {
    const size = `${(bytes / 1e6).toFixed(1)} MB`;
    const why = doc
      ? "It cannot be shown."
      : bytes > MOST_BYTES && `At ${size}, it is too large to show here. Open a copy to look at it.`;
    return <p className="version-picture small">{why}</p>;
  }
  return (
    <>
      <Thumbnail doc={doc} />
      <pre role="group" aria-label="Its edge list" tabIndex={0}>
        {edgeListOf(doc)}
      </pre>
    </>
  );
}
