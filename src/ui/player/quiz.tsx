import { useState } from "react";
import { toFailure } from "../../graph/errors.ts";
import { findNode } from "../../graph/graph.ts";
import { resolveNodeName } from "../../graph/names.ts";
import { typedNumber } from "../../store/commands/values.ts";
import { useApp, useAppStore, useCommands } from "../context.ts";
import { Button } from "../kit/button.tsx";
import { searchNodes } from "../kit/search.ts";

function QuizPrompt() {
  const store = useAppStore();
  const question = useApp((state) => state.quiz?.question);
  const { answerQuestion } = useCommands();
  const [text, setText] = useState("");
  const [problem, setProblem] = useState("");
  if (!question) return null;

  function submit(): void {
    const { graph } = store.getState().doc;
    if (question?.expects === "number") {
      const number = typedNumber(text);
      return number === undefined ? setProblem("Type a number.") : answerQuestion(number);
    }
    const [match] = searchNodes(graph, text);
    if (match?.text.toLowerCase() === text.trim().toLowerCase()) return answerQuestion(match.index);
    try {
      answerQuestion(findNode(graph, resolveNodeName(graph, text.trim())));
    } catch (error) {
      setProblem(toFailure(error).message);
    }
  }

  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <p className="question">{question.prompt}</p>
      <div className="row wrap">
        <input
          className="input"
          aria-label="Your answer"
          autoFocus={question.expects === "number" || matchMedia("(pointer: fine)").matches}
          autoComplete="off"
          placeholder={question.expects === "node" ? "Click it, or type its name" : "A number"}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Button type="submit" look="primary">
          Check
        </Button>
        <Button look="quiet" onClick={() => answerQuestion(undefined)}>
          Skip
        </Button>
        <span className="small">{problem}</span>
      </div>
    </form>
  );
}

function QuizVerdict() {
  const quiz = useApp((state) => state.quiz);
  const ended = useApp((state) => state.step === "end");
  const { play, setPredicting } = useCommands();
  if (!quiz) return null;
  const { verdict } = quiz;
  return (
    <div className="verdict row">
      {verdict && <p className={`note grow ${verdict.right ? "good" : "warning"}`}>{verdict.text}</p>}
      <span className={`small score ${verdict ? "" : "grow"}`}>
        Score: {quiz.right} of {quiz.asked}
      </span>
      {ended && <Button onClick={() => setPredicting(true)}>Try again</Button>}
      {verdict && !ended && (
        <Button autoFocus onClick={() => play()}>
          Continue
        </Button>
      )}
    </div>
  );
}

export default function Quiz({ asking }: { asking: boolean }) {
  return asking ? <QuizPrompt /> : <QuizVerdict />;
}
