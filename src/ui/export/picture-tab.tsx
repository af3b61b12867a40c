import { Film } from "lucide-react";
import { useCallback, useState } from "react";
import type { GifOptions } from "../../canvas/export/gif.ts";
import { isDetailed } from "../../canvas/export/figure.ts";
import { Button } from "../kit/button.tsx";
import { Checkbox, SelectField } from "../kit/fields.tsx";
import type { WorkTools } from "../kit/use-work.ts";
import { ExportPane } from "./export-pane.tsx";
import { makeGif, makeStill } from "./make-picture.ts";
import { useSnapshot } from "./use-snapshot.ts";

const FORMATS = [
  { value: "svg", label: "SVG", ending: ".svg", mediaType: "image/svg+xml" },
  { value: "png", label: "PNG", ending: ".png", mediaType: "image/png" },
  { value: "tikz", label: "TikZ", ending: ".tex", mediaType: "application/x-tex" },
  { value: "gif", label: "Animated GIF of the run", ending: ".gif", mediaType: "image/gif" },
] as const;
const THEMES = [
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
] as const;
const SPEEDS = [
  { value: "3000", label: "3 seconds" },
  { value: "1500", label: "1.5 seconds" },
  { value: "600", label: "0.6 seconds" },
  { value: "150", label: "0.15 seconds" },
];

export function PictureTab() {
  const state = useSnapshot();
  const { run, theme, doc } = state;
  const [format, setFormat] = useState<(typeof FORMATS)[number]["value"]>(isDetailed(doc.graph) ? "svg" : "png");
  const [options, setOptions] = useState<GifOptions>({
    theme,
    legend: true,
    caption: true,
    by: "operation",
    milliseconds: 1500,
  });
  const [started, setStarted] = useState(false);
  const change = (changes: Partial<GifOptions>) => {
    setOptions({ ...options, ...changes });
    setStarted(false);
  };
  const make = useCallback(
    (tools: WorkTools) =>
      format === "gif" ? makeGif(state, options, started, tools) : makeStill(state, format, options, tools),
    [state, format, options, started],
  );
  const formats = FORMATS.filter(({ value }) => value !== "gif" || run?.steps);
  const grains = [
    { value: "operation", label: "operation" },
    { value: "round", label: run?.lesson.roundName ?? "round" },
  ] as const;
  return (
    <ExportPane
      make={make}
      file={FORMATS.find(({ value }) => value === format) ?? FORMATS[0]}
      onCancel={started ? () => setStarted(false) : undefined}
    >
      <SelectField
        label="Format"
        value={format}
        options={formats}
        onChange={(value) => {
          setFormat(value);
          setStarted(false);
        }}
      />
      <SelectField label="Colours" value={options.theme} options={THEMES} onChange={(theme) => change({ theme })} />
      <div className="row wrap export-checks">
        <Checkbox label="Legend" checked={options.legend} onChange={(legend) => change({ legend })} />
        <Checkbox label="Caption" checked={options.caption} onChange={(caption) => change({ caption })} />
      </div>
      {format === "gif" && (
        <>
          <SelectField
            label="One frame for each"
            value={options.by}
            options={grains}
            onChange={(by) => change({ by })}
          />
          <SelectField
            label="Each frame lasts"
            value={String(options.milliseconds)}
            options={SPEEDS}
            onChange={(text) => change({ milliseconds: Number(text) })}
          />
          <Button
            look={started ? "plain" : "primary"}
            icon={Film}
            aria-disabled={started}
            onClick={() => setStarted(true)}
          >
            Make the GIF
          </Button>
        </>
      )}
    </ExportPane>
  );
}
