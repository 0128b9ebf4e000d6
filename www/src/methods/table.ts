// From the rows that a run keeps to its table of iterations.

import type { Row } from "../api/insight.js";
import type { Session } from "../player/session.js";
import type { Column, Table } from "../share/table.js";
import { whole } from "../views/format.js";
import type { Look } from "../views/look.js";
import { iterationTable } from "../views/pictures/table.js";
import type { Panel } from "./method.js";

/** A column `isOfStep` if the start has nothing in it. */
type Heading = (Column & { isOfStep?: boolean }) | undefined;

/** There is a heading for each of a row's numbers that is wanted. `unlisted` counts the entries that the rows leave out. */
export function tableOf(rows: Row[], headings: Heading[], unlisted: number): Table {
  const line = ({ iterations, numbers }: Row): Table["rows"][number] => [
    iterations,
    ...headings.flatMap((heading, at) =>
      heading ? [heading.isOfStep && iterations === 0 ? undefined : numbers[at]] : [],
    ),
  ];
  const gap = rows.findIndex(({ iterations }, at) => iterations !== at);
  const notes = [
    gap > 0 && `After iteration ${whole(gap - 1)}, only some are kept.`,
    unlisted > 0 && `The last ${whole(unlisted)} entries are left out.`,
  ];
  const columns = [{ text: "k", latex: "k" }, ...headings.filter((heading) => !!heading)];
  return { columns, rows: rows.map(line), note: notes.filter(Boolean).join(" ") || undefined };
}

export function tablePanel(session: Session, table: (session: Session, look: Look) => Table): Panel {
  return (look) => iterationTable({ table: table(session, look), look });
}
