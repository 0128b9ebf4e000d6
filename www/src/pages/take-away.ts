// What the playground's Link, Export and Embed buttons offer.

import { failure } from "../api/errors.js";
import type { Figure } from "../elements/figure.js";
import type { EigenScope } from "../elements/index.js";
import { optionsFor } from "../player/settings.js";
import { iframe, snippet, wholePage } from "../share/embed.js";
import { encodeLink, type FigureState } from "../share/link.js";
import { type Results, toCsv, toJson, toLatex, toNumpy } from "../share/results.js";
import { stepTable } from "../share/step-table.js";
import type { Form } from "./dialog.js";

const NOTHING = "The figure has no run to share. Mend what it reports first.";
/** Enough for a finished run of order 6 in a column of 720 px: plain, and with every view and control. */
const FRAME_HEIGHTS: Record<string, [plain: number, complete: number]> = {
  "eigen-scope": [950, 1150],
  "eigen-race": [800, 900],
  "eigen-spectrum": [1500, 1500],
};

function stateOf(figure: Figure, more: FigureState["attributes"] = {}): FigureState {
  const { state } = figure;
  if (!state) throw failure("unavailable", NOTHING);
  return { ...state, attributes: { ...state.attributes, ...more } };
}

function address(page: string, state: FigureState): string {
  const fragment = encodeLink(state);
  if (fragment) return new URL(`${page}#${fragment}`, location.href).href;
  throw failure(
    "too-large",
    "This matrix, with its choices, is too large for a link. Use Embed, and send the single file.",
  );
}

export function linkForms(figure: Figure): Form[] {
  const note = "It opens this matrix with these settings, at this very step.";
  return [{ name: "Link", note, make: () => address("playground.html", stateOf(figure)) }];
}

export function exportForms(scope: EigenScope): Form[] {
  const { session } = scope;
  const require = (): NonNullable<typeof session> => {
    if (session) return session;
    throw failure("unavailable", NOTHING);
  };
  const what = session?.isOver
    ? "The eigenvalues and eigenvectors"
    : "Unconverged estimates, since the run is not finished";
  const form = (name: string, ending: string, layout: string, write: (results: Results) => string): Form => ({
    name,
    note: `${what}: ${layout}.`,
    fileName: `eigenvalues.${ending}`,
    make: () =>
      write({ matrix: require().matrix, spectrum: require().engine.spectrum(), isConverged: require().isOver }),
  });
  const table = (): Promise<string> => {
    const { matrix, settings, solver, now } = require();
    return stepTable(Eigenscope.steps(matrix, optionsFor(settings, solver) as never), now.choices, now.scene.index);
  };
  return [
    form("CSV", "csv", "each row is a value and its vector", toCsv),
    form("JSON", "json", "vectors[i] belongs to values[i]", toJson),
    form("LaTeX", "tex", "Λ and V, to six digits", toLatex),
    form("NumPy", "py", "w and V, as np.linalg.eigh gives them", toNumpy),
    { name: "Steps", note: "Every step taken so far, as CSV.", fileName: "steps.csv", make: table },
  ];
}

async function scriptText(): Promise<string> {
  const response = await fetch("eigenscope.js").catch(() => undefined);
  if (response?.ok) return response.text();
  throw failure("unavailable", "The script could not be fetched. Open this page from a server, not as a file.");
}

export function embedForms(figure: Figure, isComplete: boolean): Form[] {
  const isSpectrum = figure.localName === "eigen-spectrum";
  const state = (): FigureState =>
    stateOf(figure, {
      views: isComplete || isSpectrum ? figure.viewsShown : null,
      controls: isComplete ? figure.controls : null,
    });
  const height = FRAME_HEIGHTS[figure.localName][isComplete ? 1 : 0];
  return [
    {
      name: "Two lines",
      note: "Paste these into your post, and save the script beside it.",
      make: () => snippet(state()),
    },
    {
      name: "Iframe",
      note: "For hosts that strip scripts. It loads the figure from this site.",
      make: () => iframe(address("embed.html", state()), height),
    },
    {
      name: "Single file",
      note: "One HTML file with everything inside. It works with no network.",
      fileName: "eigenscope-figure.html",
      make: async () => wholePage(state(), await scriptText()),
    },
  ];
}
