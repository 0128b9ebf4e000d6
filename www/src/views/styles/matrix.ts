import { css } from "lit";

export const matrixStyles = css`
  .matrix { display: grid; grid-template-columns: var(--margin) minmax(0, 1fr); width: 100%; max-width: var(--sheet); margin: 0 auto; }
  .axis { position: relative; color: var(--muted); }
  .axis span { position: absolute; font-size: .74em; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
  .axis .now { color: var(--accent); font-weight: 700; }
  .axis.cols { grid-column: 2; height: 1.3em; }
  .axis.cols span { left: var(--at); translate: -50%; }
  .axis.cols.labelled span { max-width: var(--room); padding: 0 .2em; }
  .axis.rows span { top: var(--at); right: .6em; translate: 0 -50%; }
  .axis.rows.labelled span { max-width: calc(100% - .6em); }
  .sheet { position: relative; grid-column: 2; }
  .cells, .marks { position: absolute; inset: 0; width: 100%; height: 100%; }
  .cells { display: flex; flex-direction: column; box-shadow: 0 0 0 1px var(--rule); -webkit-user-select: none; user-select: none; }
  .cells.live { cursor: pointer; }
  .cells canvas { width: 100%; height: 100%; image-rendering: pixelated; }
  .cells div { display: flex; flex: 1 1 0; min-height: 0; }
  .cells span {
    display: grid; flex: 1 1 0; place-content: center; min-width: 0; white-space: nowrap; line-height: 1;
    border: 1px solid transparent; background-clip: padding-box; transition: background-color var(--motion);
    print-color-adjust: exact;
  }
  .cells b { font-weight: inherit; }
  .cells .zero b { opacity: 0; }
  .cells .zeroed { color: var(--accent); font-weight: 700; }
  .cells .long { font-size: .88em; }
  .cells .noise { color: var(--muted); }
  .cells .found { background-color: var(--positive); color: var(--on-strong); }
  .cells .found.negative { background-color: var(--negative); }
  .marks { overflow: visible; pointer-events: none; }
  .marks * { fill: none; vector-effect: non-scaling-stroke; }
  .marks .gaps { stroke: var(--paper); stroke-width: .8; }
  .marks .block { stroke: var(--ink); stroke-width: 1.5; }
  .marks .active { stroke: var(--accent); stroke-width: 1.25; fill: var(--accent); fill-opacity: .035; }
  .marks.fine .active { stroke-width: 1; }
  .marks .ring { stroke: var(--accent); stroke-width: 2.5; transition: translate var(--motion); }
  .marks .zeroed { stroke: var(--accent); stroke-width: 2.5; }
  .marks .fill-in { fill: var(--accent); }
  .marks .finished { color: var(--positive); fill: currentcolor; stroke: currentcolor; stroke-width: 1.5; }
  .marks .negative { color: var(--negative); }
  .marks .pair { stroke: var(--violet); stroke-width: 3; }
  .marks .cursor { stroke: var(--ink); stroke-width: 2.5; }
  .readout {
    grid-column: 1 / -1; display: flex; justify-content: center; align-items: center; height: 3.1em;
    font-size: .8em; line-height: 1.15; color: var(--muted); text-align: center;
  }
  .bare .readout { height: 2.5em; }
  .readout > span { min-width: 0; overflow-wrap: anywhere; }
  .readout output { color: var(--ink); }
  .readout > .key { display: grid; gap: .15em; min-width: max-content; }
  .key i { display: inline-block; min-width: 2em; padding: .05em .3em; font-style: normal; color: var(--ink); print-color-adjust: exact; }
  .key em { font-style: normal; margin-inline: .4em; }
  .key em::before { content: ""; display: inline-block; width: .9em; height: .9em; margin-right: .3em; vertical-align: -.1em; print-color-adjust: exact; }
  .key .ring::before { border: 2px solid var(--accent); border-radius: 50%; }
  .key .corner::before { background: linear-gradient(225deg, var(--accent) 35%, var(--wash) 0); }
  .key .solid::before { background: linear-gradient(90deg, var(--positive) 50%, var(--negative) 0); }
  .key .frame::before { border: 1.5px solid var(--ink); }
  .key .pair::before { border: 2px solid var(--violet); }
  .pair-name {
    position: absolute; translate: -50% -35%; padding: 0 .35em; border-radius: .3em; font-size: .8em; font-weight: 600; line-height: 1.25;
    white-space: nowrap; background: var(--violet); color: var(--on-strong); pointer-events: none;
  }
  .cell-editor { position: absolute; width: 5em; translate: -50% -50%; text-align: center; }
`;
