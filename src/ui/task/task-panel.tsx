import { lazy, Suspense } from "react";
import type { Method } from "../../contracts/method.ts";
import type { RawArgs } from "../../contracts/params.ts";
import { FAMILIES, methodsOf, taskOf } from "../../families/registry.ts";
import { toggleDirected } from "../../store/commands/kind.ts";
import { NO_FOCUS, presentationOf } from "../../store/run.ts";
import { noteworthyExample } from "../../store/saving/example-link.ts";
import { effectiveArgs, methodOf } from "../../store/setup.ts";
import { useApp, useAppStore, useCommands } from "../context.ts";
import { UnreadLines } from "../edge-list/unread-lines.tsx";
import { Select, SelectField } from "../kit/fields.tsx";
import { Compare } from "./compare.tsx";
import { ParamFields } from "./param-field.tsx";

const FileSummary = lazy(() => import("../import/file-summary.tsx"));

const TASK_OPTIONS = FAMILIES.flatMap(({ title: group, tasks }) =>
  tasks.map(({ id, title }) => ({ value: id, label: title, group })),
);

function MethodChoice({ method, onChange }: { method: Method; onChange(id: string): void }) {
  const call = useApp(({ run }) =>
    run?.lesson.id === method.id && !run.failure ? method.toCall(run.context.args, run.context.graph).name : "",
  );
  // NetworkX would not give a wrong answer, so its name does not belong under one.
  const wrong = useApp(({ run }) => run?.outcome && presentationOf(run.outcome, NO_FOCUS).wrong);
  const options = methodsOf(method.task).map(({ id, title }) => ({ value: id, label: title }));
  return (
    <div className="stack tight">
      {options.length > 1 && <SelectField label="Method" value={method.id} options={options} onChange={onChange} />}
      <p className="small call-name">
        {call && !wrong && <code title="Its name in NetworkX">nx.{method.networkx ?? call}</code>}
      </p>
    </div>
  );
}

export function TaskPanel() {
  const hasReport = useApp((state) => state.fileReport !== undefined);
  const graph = useApp((state) => state.doc.graph);
  const setup = useApp((state) => state.doc.setup);
  const example = useApp((state) => noteworthyExample(state.doc));
  const store = useAppStore();
  const { setSetup, setArgs, setComparison } = useCommands();
  const method = methodOf(setup);
  const args: RawArgs = effectiveArgs(graph, setup);
  return (
    <>
      <Suspense>{hasReport && <FileSummary />}</Suspense>
      <UnreadLines />
      <Select
        aria-label="Task"
        className="task-choice"
        value={method.task}
        options={TASK_OPTIONS}
        onChange={(task) => {
          setComparison(undefined);
          // With no edge drawn yet there is nothing to lose, and the first one gets its arrow.
          if (taskOf({ task }).directed && !graph.directed && graph.sources.length === 0) toggleDirected(store);
          setSetup({ ...setup, lesson: methodsOf(task)[0].id });
        }}
      />
      <MethodChoice method={method} onChange={(id) => setSetup({ ...setup, lesson: id })} />
      <ParamFields params={method.params} args={args} onChange={setArgs} />
      <Compare />
      {example && <p className="note">{example.point}</p>}
    </>
  );
}
