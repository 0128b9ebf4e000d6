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
  move: (ticks: 1 | -1) => void;
  play: () => void;
  finish: () => void;
  halt: () => void;
}

export function transportButtons({ player, controls, position, isOver, ...act }: Transport): unknown {
  // Without a Halt, the button that set the run going must show that it stops it too.
  const isUnstoppable = player.isBusy && !controls.has("halt");
  const canPause = player.mode === "playing" || isUnstoppable;
  const halt = button("Halt", act.halt, !isOver && player.mode !== "halted", player.isBusy ? "urgent" : "");
  const buttons: Record<(typeof BUTTONS)[number], TemplateResult> = {
    reset: button("Reset", () => act.goTo(0), position > 0 || player.mode !== "idle"),
    back: button("Back", () => act.move(-1), position > 0),
    step: button("Step", () => act.move(1), !isOver, controls.has("play") ? "" : "main"),
    play: canPause
      ? button("Pause", () => player.rest(), true, "main play on")
      : button("Play", act.play, !isOver || position > 0, "main play"),
    finish: isUnstoppable && !controls.has("play") ? halt : button("Finish", act.finish, !isOver),
    halt,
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
