import type { Sketch } from "../sketch.js";
import { angle } from "./angle.js";
import { collision } from "./collision.js";
import { cost } from "./cost.js";
import { ellipses } from "./ellipses.js";
import { everyPair } from "./every-pair.js";
import { greedy } from "./greedy.js";
import { cancellation, mirror } from "./mirror.js";
import { polynomial } from "./polynomial.js";
import { quotient } from "./quotient.js";
import { signs } from "./signs.js";
import { surfers } from "./surfers.js";
import { threshold } from "./threshold.js";
import { together } from "./together.js";
import { yourShift } from "./your-shift.js";

/** By the name of the figure that shows it, in the order of the course. */
export const sketches: Record<string, Sketch<object>> = {
  polynomial,
  ellipses,
  angle,
  mirror,
  cancellation,
  greedy,
  quotient,
  together,
  cost,
  signs,
  "your-shift": yourShift,
  "every-pair": everyPair,
  threshold,
  surfers,
  collision,
};
