import type { RawArgs } from "../../algorithms/params.ts";
import { findExample } from "../../examples/index.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { lessonsOf } from "../../lessons/registry.ts";
import { TASKS } from "../../lessons/tasks.ts";
import { toggleDirected } from "../../store/commands/kind.ts";
import { NO_FOCUS, presentationOf } from "../../store/run.ts";
import { effectiveArgs, lessonOf } from "../../store/setup.ts";
import { useApp, useAppStore, useCommands } from "../context.ts";
import { FileSummary } from "../import/file-summary.tsx";
import { Select, SelectField } from "../kit/fields.tsx";
import { Compare } from "./compare.tsx";
import { ParamFields } from "./param-field.tsx";

const TASK_OPTIONS = TASKS.filter(({ id }) => lessonsOf(id).length > 0).map(({ id, title }) => ({
  value: id,
  label: title,
}));

const DRAWN_ONE_WAY = new Set(["maximum-flow", "cheapest-maximum-flow", "supply-and-demand", "cost-of-flow"]);

function Method({ lesson, onChange }: { lesson: Lesson; onChange(id: string): void }) {
  const call = useApp(({ run }) =>
    run?.lesson === lesson && !run.failure ? lesson.toCall(run.context.args).name : "",
  );
  // NetworkX would not give a wrong answer, so its name does not belong under one.
  const wrong = useApp(({ run }) => run?.outcome && presentationOf(run.outcome, NO_FOCUS).wrong);
  const options = lessonsOf(lesson.task).map(({ id, title }) => ({ value: id, label: title }));
  return (
    <div className="stack tight">
      {options.length > 1 && <SelectField label="Method" value={lesson.id} options={options} onChange={onChange} />}
      <p className="small call-name">{call && !wrong && <code title="Its name in NetworkX">nx.{call}</code>}</p>
    </div>
  );
}

export function TaskPanel() {
  const graph = useApp((state) => state.doc.graph);
  const setup = useApp((state) => state.doc.setup);
  const example = findExample(useApp((state) => state.doc.example) ?? "");
  const store = useAppStore();
  const { setSetup, setArgs, setRival } = useCommands();
  const lesson = lessonOf(setup);
  const args: RawArgs = effectiveArgs(graph, setup);
  return (
    <>
      <FileSummary />
      <Select
        aria-label="Task"
        className="task-choice"
        value={lesson.task}
        options={TASK_OPTIONS}
        onChange={(task) => {
          setRival(undefined);
          // With no edge drawn yet there is nothing to lose, and the first one gets its arrow.
          if (DRAWN_ONE_WAY.has(task) && !graph.directed && graph.sources.length === 0) toggleDirected(store);
          setSetup({ ...setup, lesson: lessonsOf(task)[0].id });
        }}
      />
      <Method lesson={lesson} onChange={(id) => setSetup({ ...setup, lesson: id })} />
      <ParamFields params={lesson.params} args={args} onChange={setArgs} />
      <Compare />
      {example && lessonOf({ lesson: example.lesson, args: {} }).task === lesson.task && (
        <p className="note">{example.point}</p>
      )}
    </>
  );
}
