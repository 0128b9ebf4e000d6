// The playground: three figures on one matrix, a link that restores them, and the ways to take them away.
// The figures themselves come from eigenscope.js, as on any other page.

import { asRefusal } from "../api/errors.js";
import type { Matrix } from "../api/types.js";
import type { Figure } from "../elements/figure.js";
import type { EigenRace, EigenScope, EigenSpectrum } from "../elements/index.js";
import { decodeLink } from "../share/link.js";
import { find, openDialog } from "./dialog.js";
import { restore, setSource } from "./restore.js";
import { embedForms, exportForms, linkForms } from "./take-away.js";

const scope = find<EigenScope>("eigen-scope");
const race = find<EigenRace>("eigen-race");
const spectrum = find<EigenSpectrum>("eigen-spectrum");
let shared: Matrix | undefined;

function shareMatrix(): void {
  const { matrix, example } = scope.source;
  if (!matrix || matrix === shared) return;
  shared = matrix;
  for (const figure of [race, spectrum]) setSource(figure, example ?? matrix);
  race.step = null;
  const extras = [matrix.rows === 2 && "map", example?.name === "springs" && "modes"].filter(Boolean);
  spectrum.views = ["factors numbers function inverse", ...extras].join(" ");
}

async function openLink(): Promise<void> {
  const [fragment, alert] = [location.hash.slice(1), find("#link-problem")];
  alert.textContent = "";
  if (!fragment || document.getElementById(fragment)) return;
  try {
    const state = decodeLink(fragment);
    const figure = find<Figure>(state.tag);
    restore(scope, figure === scope ? state : { ...state, attributes: {} });
    await scope.ready;
    shareMatrix();
    if (figure === scope) return;
    restore(figure, state);
    await figure.ready;
    figure.closest("section")?.scrollIntoView();
  } catch (error) {
    alert.textContent = asRefusal(error).message;
  }
}

for (const button of document.querySelectorAll<HTMLElement>("[data-take]")) {
  const figure = button.closest("section")?.querySelector("eigen-scope, eigen-race, eigen-spectrum") as Figure;
  button.onclick = (): void => {
    if (figure.player.mode === "playing") figure.player.rest();
    if (button.dataset.take === "link") openDialog("Link", () => linkForms(figure));
    else if (button.dataset.take === "export") openDialog("Export", () => exportForms(scope));
    else openDialog("Embed", (isComplete) => embedForms(figure, isComplete), true);
  };
}

scope.addEventListener("eigen-change", shareMatrix);
addEventListener("hashchange", openLink);
openLink().then(() => scope.ready.then(shareMatrix));
