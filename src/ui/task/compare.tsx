import { methodsOf, taskOf } from "../../families/registry.ts";
import { comparisonSetup } from "../../store/run-slice.ts";
import { effectiveArgs, methodOf, takesNodes } from "../../store/setup.ts";
import { useApp, useCommands } from "../context.ts";
import { SelectField } from "../kit/fields.tsx";
import { ParamField } from "./param-field.tsx";

/** Chooses a second method, or the same one with other settings, to run beside the first. */
export function Compare() {
  const graph = useApp((state) => state.doc.graph);
  const setup = useApp((state) => state.doc.setup);
  const comparison = useApp((state) => state.doc.comparison);
  const { setComparison } = useCommands();
  const method = methodOf(setup);
  if (taskOf(method).comparable === false) return null;
  const others = methodsOf(method.task).filter((other) => other !== method);
  const options = [
    { value: "", label: "Nothing" },
    ...others.map(({ id, title }) => ({ value: id, label: title })),
    { value: method.id, label: "The same, with other settings" },
  ];
  const settings = comparison
    ? Object.entries(methodOf(comparison).params).filter(([, param]) => !takesNodes(param))
    : [];
  return (
    <div className="stack tight">
      <SelectField
        label="Compare with"
        value={comparison?.lesson ?? ""}
        options={options}
        onChange={(id) => setComparison(id ? { lesson: id, args: {} } : undefined)}
      />
      {comparison && settings.length > 0 && (
        <details open={comparison.lesson === method.id}>
          <summary>Its settings</summary>
          <div className="stack" role="group" aria-label="Settings of the compared run">
            {settings.map(([name, param]) => (
              <ParamField
                key={name}
                name={name}
                param={param}
                value={effectiveArgs(graph, comparisonSetup({ graph, setup }, comparison))[name]}
                onChange={(value) => setComparison({ ...comparison, args: { ...comparison.args, [name]: value } })}
              />
            ))}
          </div>
        </details>
      )}
    </div>
  );
}
