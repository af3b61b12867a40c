import { ChevronFirst, ChevronLast, GraduationCap, Play, StepBack, StepForward } from "lucide-react";
import type { AppState, AppStore } from "../../store/state.ts";
import type { Action } from "../actions/action.ts";

const hasSteps = ({ run }: AppState) => (run?.steps ?? 0) > 0;

/** A clicker has only "next" and "back", so from the result "next" starts the run again. */
function forward(store: AppStore): void {
  const { step, mode, seek, stepBy } = store.getState();
  if (step === "end" && mode !== "workbench") seek(0);
  else stepBy(1);
}

const actions: Omit<Action, "group">[] = [
  {
    id: "play",
    title: "Play or pause",
    icon: Play,
    keys: ["Space", "K"],
    run(store) {
      const { playing, play, pause } = store.getState();
      if (playing) pause();
      else play();
    },
  },
  { id: "forward", title: "Step forward", icon: StepForward, keys: ["ArrowRight", "PageDown", "."], run: forward },
  {
    id: "back",
    title: "Step back",
    icon: StepBack,
    keys: ["ArrowLeft", "PageUp", ","],
    run: (store) => store.getState().stepBy(-1),
  },
  {
    id: "start",
    title: "Jump to the start",
    icon: ChevronFirst,
    keys: ["Home"],
    run: (store) => store.getState().seek(0),
  },
  {
    id: "end",
    title: "Jump to the end",
    icon: ChevronLast,
    keys: ["End"],
    run: (store) => store.getState().seek("end"),
  },
  {
    id: "predict",
    title: "Predict each step",
    icon: GraduationCap,
    keys: ["Q"],
    enabled: (state) => hasSteps(state) && state.run?.lesson.question !== undefined,
    checked: ({ quiz }) => quiz !== undefined,
    run: (store) => store.getState().setPredicting(!store.getState().quiz),
  },
];

export default actions.map((action): Action => ({ enabled: hasSteps, ...action, group: "Playback", inEmbed: true }));
