import { Pause, Play } from "lucide-react";
import { SPEEDS } from "../../store/playback-slice.ts";
import { shownLesson } from "../../store/run-slice.ts";
import { ActionButton } from "../actions/action-button.tsx";
import { useApp, useCommands } from "../context.ts";
import { Select } from "../kit/fields.tsx";
import "./player.css";
import { Timeline } from "./timeline.tsx";

const SPEED_OPTIONS = SPEEDS.map((speed) => ({ value: String(speed), label: `${speed}×` }));

export function Player() {
  const playing = useApp((state) => state.playing !== false);
  const speed = useApp((state) => state.speed);
  const unit = useApp((state) => state.unit);
  const roundName = useApp((state) => shownLesson(state).roundName);
  const { setSpeed, setUnit } = useCommands();
  const units = [
    { value: "operation", label: "By operation" },
    { value: "round", label: `By ${roundName}` },
  ] as const;
  return (
    <div className="player" role="group" aria-label="Player">
      <Timeline />
      <div className="transport row">
        <ActionButton action="start" />
        <ActionButton action="back" />
        <ActionButton action="play" look="primary" className="play" icon={playing ? Pause : Play}>
          {playing ? "Pause" : "Play"}
        </ActionButton>
        <ActionButton action="forward" />
        <ActionButton action="end" />
      </div>
      <div className="player-options row">
        <Select aria-label="Step size" value={unit} options={units} onChange={setUnit} />
        <Select
          aria-label="Speed"
          value={String(speed)}
          options={SPEED_OPTIONS}
          onChange={(value) => setSpeed(Number(value))}
        />
        <ActionButton action="predict">Predict</ActionButton>
      </div>
    </div>
  );
}
