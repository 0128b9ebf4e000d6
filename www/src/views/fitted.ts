// A box whose height the page decides, and a picture drawn to fit it.

import { html } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import { withLocalState } from "./local-state.js";
import { USUAL_TYPE } from "./look.js";

/** `draw` is given the height, in pixels at the usual type size. */
export const fitted = withLocalState<(height: number) => unknown, { height: number }>(
  { height: 340 },
  (draw, { height }, update) => {
    // The box's size does not depend on what is in it, so redrawing here cannot set the observer off again.
    const watch = (box?: Element): void => {
      const measure = (): void => {
        if (box?.clientHeight)
          update({
            height: Math.floor((box.clientHeight * USUAL_TYPE) / Number.parseFloat(getComputedStyle(box).fontSize)),
          });
      };
      if (box) new ResizeObserver(measure).observe(box);
    };
    return html`<div class="fitted" ${guard([], () => ref(watch))}><div>${draw(height)}</div></div>`;
  },
);
