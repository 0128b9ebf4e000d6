// Where a figure's matrix comes from: the author's attributes at first, and then whatever the reader offers.

import { asRefusal, failure } from "../api/errors.js";
import { gallery, parseMatrix } from "../api/index.js";
import { checkSymmetric } from "../api/insight.js";
import { toMatrix } from "../api/matrix.js";
import { checkTextSize } from "../api/text.js";
import type { EigenscopeError, Matrix, MatrixLike } from "../api/types.js";
import { init, isStarted } from "../api/wasm.js";
import { type Attribute, labelsIn, wholeIn } from "./attributes.js";

export interface Example {
  name: string;
  size?: number;
  seed?: number;
}

export type Input = string | Uint8Array | MatrixLike;

export interface Problem {
  error: EigenscopeError;
  /** Set if it was read, but is not symmetric or not square. */
  matrix?: Matrix;
  input?: Input;
}

export interface SourceAttributes {
  matrix: string | MatrixLike | null | undefined;
  src: Attribute;
  example: Attribute;
  size: Attribute;
  seed: Attribute;
  labels: Attribute;
}

export class Source {
  matrix: Matrix | undefined;
  example: Example | undefined;
  notes: string[] = [];
  /** Why the last input was refused. The matrix before it stays. */
  problem: Problem | undefined;
  /** Set while wasm starts or a file arrives. */
  loading: Promise<void> | undefined;
  readonly #onChange: () => void;
  #request: AbortController | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Starts afresh from the attributes, at once if there is nothing to wait for. */
  load(attributes: SourceAttributes, text: string): void {
    this.clear();
    const { matrix, src, example, size, seed, labels } = attributes;
    const take = (fetched?: Uint8Array): void => {
      const input = matrix ?? fetched ?? (text.trim() ? text : undefined);
      if (input !== undefined) this.offer(input, { labels });
      else this.pick(String(example ?? "tour"), size, seed);
    };
    const isFetched = matrix == null && src != null;
    if (isStarted() && !isFetched) {
      take();
      return;
    }
    this.#request = new AbortController();
    const { signal } = this.#request;
    const settle = (act: () => void): void => {
      if (signal.aborted) return;
      this.loading = undefined;
      act();
    };
    this.loading = Promise.all([isFetched ? download(String(src), signal) : undefined, init()]).then(
      ([fetched]) => settle(() => take(fetched)),
      (error) => settle(() => this.refuse(error)),
    );
  }

  clear(): void {
    this.#request?.abort();
    this.matrix = this.example = this.problem = this.loading = undefined;
    this.notes = [];
  }

  /** Returns whether it was taken. */
  offer(input: Input, more: { labels?: Attribute; dropExtraColumns?: boolean; note?: string } = {}): boolean {
    let matrix: (Matrix & { notes?: string[] }) | undefined;
    try {
      const isText = typeof input === "string" || input instanceof Uint8Array;
      const read = isText ? parseMatrix(input, { dropExtraColumns: more.dropExtraColumns }) : toMatrix(input);
      matrix = more.labels == null ? read : { ...read, labels: labelsIn(more.labels, read.cols) };
      const notes = [...(Array.isArray(matrix.notes) ? matrix.notes : []), ...(more.note ? [more.note] : [])];
      return this.#accept(checkSymmetric(matrix), notes);
    } catch (error) {
      return this.refuse(error, { matrix, input });
    }
  }

  async offerFile(file: File): Promise<boolean> {
    try {
      checkTextSize(file.size);
      const bytes = await file.arrayBuffer().catch(() => {
        throw failure("unavailable", `“${file.name}” could not be read. Choose a file, not a folder.`);
      });
      return this.offer(new Uint8Array(bytes));
    } catch (error) {
      return this.refuse(error);
    }
  }

  pick(name: string, size?: Attribute, seed?: Attribute): boolean {
    try {
      const example = { name, size: wholeIn("size", size, 1, 2048), seed: wholeIn("seed", seed, 0, 2 ** 32 - 1) };
      return this.#accept(gallery(name, example.size, example.seed), [], example);
    } catch (error) {
      return this.refuse(error);
    }
  }

  refuse(error: unknown, about?: Omit<Problem, "error">): false {
    this.problem = { error: asRefusal(error), ...about };
    this.#onChange();
    return false;
  }

  dismiss(): void {
    this.problem = undefined;
    this.#onChange();
  }

  #accept(matrix: Matrix, notes: string[], example?: Example): true {
    Object.assign(this, { matrix, notes, example, problem: undefined });
    this.#onChange();
    return true;
  }
}

async function download(address: string, signal: AbortSignal): Promise<Uint8Array> {
  const refusal = (why: string): Error => failure("unavailable", `The src “${address}” could not be loaded: ${why}`);
  const blocked = (): never => {
    throw refusal("the browser got no answer it may use. Serve it from this site, or put the matrix in the element.");
  };
  const response = await fetch(address, { signal }).catch(blocked);
  if (!response.ok) throw refusal(`the server answered ${response.status}. Check the address.`);
  checkTextSize(Number(response.headers.get("content-length")));
  return new Uint8Array(await response.arrayBuffer().catch(blocked));
}

/** An element's own text. Markdown may have turned its line ends into `<br>` or paragraphs. */
export function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? "";
  if (node.nodeType !== Node.ELEMENT_NODE || node.nodeName === "NOSCRIPT") return "";
  const inside = Array.from(node.childNodes, textOf).join("");
  const endsLine = /^(BR|P|DIV)$/.test(node.nodeName) && !node.nextSibling?.nodeValue?.startsWith("\n");
  return endsLine ? `${inside}\n` : inside;
}
