import { lessonsOf } from "../../lessons/registry.ts";
import { rivalSetup } from "../../store/run-slice.ts";
import { effectiveArgs, lessonOf, takesNodes } from "../../store/setup.ts";
import { useApp, useCommands } from "../context.ts";
import { SelectField } from "../kit/fields.tsx";
import { ParamField } from "./param-field.tsx";

/** Chooses a second method, or the same one with other settings, to run beside the first. */
export function Compare() {
  const graph = useApp((state) => state.doc.graph);
  const setup = useApp((state) => state.doc.setup);
  const rival = useApp((state) => state.rival);
  const { setRival } = useCommands();
  const lesson = lessonOf(setup);
  if (lesson.task === "contraction") return null;
  const others = lessonsOf(lesson.task).filter((other) => other !== lesson);
  const options = [
    { value: "", label: "Nothing" },
    ...others.map(({ id, title }) => ({ value: id, label: title })),
    { value: lesson.id, label: "The same, with other settings" },
  ];
  const settings = rival ? Object.entries(lessonOf(rival).params).filter(([, param]) => !takesNodes(param)) : [];
  return (
    <div className="stack tight">
      <SelectField
        label="Compare with"
        value={rival?.lesson ?? ""}
        options={options}
        onChange={(id) => setRival(id ? { lesson: id, args: {} } : undefined)}
      />
      {rival && settings.length > 0 && (
        <details open={rival.lesson === lesson.id}>
          <summary>Its settings</summary>
          <div className="stack" role="group" aria-label="Settings of the compared run">
            {settings.map(([name, param]) => (
              <ParamField
                key={name}
                name={name}
                param={param}
                value={effectiveArgs(graph, rivalSetup({ graph, setup }, rival))[name]}
                onChange={(value) => setRival({ ...rival, args: { ...rival.args, [name]: value } })}
              />
            ))}
          </div>
        </details>
      )}
    </div>
  );
}
