// The buttons that move a run, and its speed.

import { html, nothing, type TemplateResult } from "lit";
import type { Player } from "../../player/player.js";
import { brief, number } from "../format.js";
import { button, slider } from "./inputs.js";

export const BUTTONS = ["reset", "back", "step", "play", "finish", "halt"] as const;

export interface Transport {
  player: Player;
  controls: ReadonlySet<string>;
  position: number;
  isOver: boolean;
  goTo: (position: number) => void;
  play: () => void;
}

export function transportButtons({ player, controls, position, isOver, goTo, play }: Transport): unknown {
  const isPlaying = player.mode === "playing";
  const buttons: Record<(typeof BUTTONS)[number], TemplateResult> = {
    reset: button("Reset", () => goTo(0), position > 0 || player.mode !== "idle"),
    back: button("Back", () => goTo(position - 1), position > 0),
    step: button("Step", () => goTo(position + 1), !isOver, controls.has("play") ? "" : "main"),
    play: button("Play", () => (isPlaying ? player.rest() : play()), !isOver || position > 0, "main", isPlaying),
    finish: button("Finish", () => player.finish(), !isOver),
    halt: button("Halt", () => player.halt(), !isOver && player.mode !== "halted", player.isBusy ? "urgent" : ""),
  };
  const shown = BUTTONS.filter((name) => controls.has(name));
  return shown.length > 0 ? html`<span class="buttons">${shown.map((name) => buttons[name])}</span>` : nothing;
}

export function speedSlider(player: Player): TemplateResult {
  const text = `${player.speed < 100 ? number(player.speed, 2) : brief(player.speed)}/s`;
  return slider("Speed", [-1, 14, 0.25], Math.log2(player.speed), text, (exponent) => {
    player.speed = Number((2 ** exponent).toPrecision(2));
  });
}
