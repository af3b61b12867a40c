import { useState } from "react";
import { changesWeights, COMBINE_CHOICES, type Combine } from "../../graph/contraction/combine.ts";
import { combinedWeight, parallelGroups, type CombineRule } from "../../graph/contraction/switch-kind.ts";
import { toFailure } from "../../graph/errors.ts";
import { edgeAttribute, type Graph } from "../../graph/graph.ts";
import { edgeName } from "../../graph/names.ts";
import { numericAttributes } from "../../graph/obvious.ts";
import { formatValue, listOf } from "../../graph/values.ts";
import { makeKind } from "../../store/commands/kind.ts";
import { editedAttributes } from "../../store/commands/values.ts";
import { useApp, useAppStore } from "../context.ts";
import { SelectField } from "../kit/fields.tsx";
import { Choices } from "./choices.tsx";
import { FormDialog } from "./form-dialog.tsx";
import { MOST_PREVIEWED, PreviewList } from "./preview-list.tsx";

interface CombineFormProps {
  readonly kind: "undirected" | "simple";
  /** The graph whose parallel edges would merge. */
  readonly graph: Graph;
  readonly summary: string;
}

function outcomeOf(graph: Graph, group: readonly number[], rule: CombineRule): string {
  const values = group.map((edge) => formatValue(edgeAttribute(graph, edge, rule.weight)) || "none");
  const before = `${rule.weight} ${listOf(values, 4)}`;
  if (rule.combine === "parallel") return `${before} stay apart`;
  try {
    return `${before} become ${changesWeights(rule.combine) ? formatValue(combinedWeight(graph, group, rule)) : values[0]}`;
  } catch (error) {
    return toFailure(error).message;
  }
}

export function CombineForm({ kind, graph, summary }: CombineFormProps) {
  const store = useAppStore();
  const usual = useApp((state) => editedAttributes(state.doc)[0]);
  const [weight, setWeight] = useState(usual);
  const [combine, setCombine] = useState<Combine>("first");
  const weights = [...new Set([usual, ...numericAttributes(graph.edgeColumns)])].filter((name) => name !== "key");
  const groups = parallelGroups(graph);
  const lines = groups
    .slice(0, MOST_PREVIEWED)
    .map((group) => [edgeName(graph, group[0]), outcomeOf(graph, group, { combine, weight })] as const);
  return (
    <FormDialog
      title={`Make the graph ${kind}`}
      verb={`Make ${kind}`}
      onSubmit={() => makeKind(store, { to: kind, rule: { combine, weight } })}
    >
      <p>{summary}</p>
      <Choices
        label="Where edges join the same nodes"
        value={combine}
        options={COMBINE_CHOICES.filter(({ value }) => kind !== "simple" || value !== "parallel")}
        onChange={setCombine}
      />
      {weights.length > 1 && changesWeights(combine) && (
        <SelectField
          label="Attribute to combine (the others come from the first edge)"
          value={weight}
          options={weights.map((name) => ({ value: name, label: name }))}
          onChange={setWeight}
        />
      )}
      <PreviewList lines={lines} total={groups.length} />
    </FormDialog>
  );
}
