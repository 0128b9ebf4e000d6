// What the three elements share: a matrix, a player, a frame, and a place to show what went wrong.

import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues } from "lit";
import { asRefusal } from "../api/errors.js";
import type { Matrix, MatrixLike } from "../api/types.js";
import { Player } from "../player/player.js";
import { Source } from "../player/source.js";
import { encodeLink, type FigureState } from "../share/link.js";
import { type Range, rangeOf, UNIT_RANGE } from "../views/colour.js";
import { problemView } from "../views/controls/problem.js";
import { countingFrom, type Look } from "../views/look.js";
import { styles } from "../views/styles/index.js";
import { type Attribute, oneOf, reflected, refusal, wholeIn } from "./attributes.js";
import { Loader, textOf } from "./load.js";
import { Surroundings } from "./surroundings.js";

const SOURCE_ATTRIBUTES = ["src", "example", "size", "seed", "labels"];
/** Setting up a run of at most this order costs next to nothing. */
const SMALL_ORDER = 64;

/** A host that strips scripts but allows these elements must not get one back by way of a link. */
const isScript = (address: Attribute): boolean => /^javascript:/i.test(String(address).replace(/[\0- ]/g, ""));

export abstract class Figure extends LitElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    matrix: {},
    ...reflected([...SOURCE_ATTRIBUTES, "views", "controls", "theme", "digits", "playground"]),
  };

  /** Text in any form that `parseMatrix` reads or, as a property, the numbers themselves. */
  declare matrix: string | MatrixLike | null | undefined;
  declare src: Attribute;
  declare example: Attribute;
  declare size: Attribute;
  declare seed: Attribute;
  declare labels: Attribute;
  declare views: Attribute;
  declare controls: Attribute;
  declare theme: Attribute;
  declare digits: Attribute;
  declare playground: Attribute;

  readonly source = new Source(() => this.requestUpdate());
  readonly player = new Player(() => this.requestUpdate());
  protected readonly surroundings = new Surroundings(this, () => {
    this.player.awake = this.surroundings.isSeen;
    this.requestUpdate();
  });
  readonly #loader = new Loader(this.source);
  #started: Matrix | undefined;
  #range: Range = UNIT_RANGE;
  #fault: Error | undefined;
  #isLoaded = false;
  #isWaiting = false;
  #deferred: (() => void)[] = [];
  #text = "";
  #textWatcher: MutationObserver | undefined;
  #theme = "auto";
  #digits = 4;

  /** Whether a large matrix is left alone until the figure is seen, or told to run. */
  protected readonly waitsToBeSeen: boolean = false;
  /** The attributes whose change starts the run again. */
  protected abstract readonly restartsOn: readonly string[];
  /** Reads the attributes that need no new run. Throws if one is bad. */
  protected abstract configure(changed: PropertyValues): void;
  /** Throws if an attribute is bad. */
  protected abstract start(matrix: Matrix): void;
  /** Frees what `start` made. */
  protected abstract release(): void;
  protected abstract draw(look: Look): unknown;
  /** The attributes, besides the matrix, that would bring back what is on screen. */
  protected abstract describe(): FigureState["attributes"];

  get ready(): Promise<void> {
    return this.#settle();
  }

  async #settle(): Promise<void> {
    this.#noticeText();
    while (this.isUpdatePending || this.#loader.pending) await (this.#loader.pending ?? this.updateComplete);
  }

  /** The observer would report new text only after the script that wrote it has moved on. */
  #noticeText(): void {
    if (this.#textWatcher?.takeRecords().length) this.requestUpdate();
  }

  /** The `views` that would give a copy all that is on screen. */
  get viewsShown(): Attribute {
    return this.views;
  }

  get state(): FigureState | undefined {
    const { matrix, example } = this.source;
    if (!matrix || this.#fault) return undefined;
    return { tag: this.localName, source: example ?? matrix, attributes: { ...this.describe(), digits: this.digits } };
  }

  /** Brings in attribute changes now, so that a script can set one and act on it in the same breath. */
  protected flush(): void {
    this.#noticeText();
    if (this.hasUpdated && this.isUpdatePending) this.performUpdate();
  }

  /** Acts at once or, in the order asked, as soon as there is a run. */
  protected whenReady(action: () => void): void {
    this.flush();
    if (this.hasUpdated && !this.#loader.pending && !this.#isWaiting) action();
    else {
      this.#deferred.push(action);
      this.requestUpdate();
    }
  }

  protected fire(type: string, detail?: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  /** Shows a refusal in place of the figure. */
  protected fail(error: unknown): void {
    this.#fault = asRefusal(error);
    this.#stop();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // With the script in the head, the element is upgraded before the parser has reached its text.
    this.#textWatcher = new MutationObserver(() => this.requestUpdate());
    this.#textWatcher.observe(this, { childList: true, characterData: true, subtree: true });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#textWatcher?.disconnect();
    // By the time of the update, an element that was only being moved is back, and keeps its run.
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.isConnected) this.#follow(changed);
    else {
      this.#isLoaded = this.#isWaiting = false;
      this.#started = undefined;
      this.#loader.clear();
      this.#stop();
    }
    if (!this.#loader.pending) for (const action of this.#deferred.splice(0)) action();
  }

  /** Brings the matrix and the run into line with the attributes. */
  #follow(changed: PropertyValues): void {
    // Beside any of these, the text is only what a reader without scripts sees.
    const text = (this.matrix ?? this.src ?? this.example) == null ? textOf(this) : "";
    if (!this.#isLoaded || text !== this.#text || ["matrix", ...SOURCE_ATTRIBUTES].some((name) => changed.has(name))) {
      [this.#isLoaded, this.#text] = [true, text];
      this.#loader.load(this, text);
    }
    const { matrix } = this.source;
    if (this.#fault && changed.size === 0 && matrix === this.#started) return;
    const mustStart =
      this.#fault || this.#isWaiting || matrix !== this.#started || this.restartsOn.some((name) => changed.has(name));
    if (matrix && matrix !== this.#started) this.#range = rangeOf(matrix);
    [this.#fault, this.#started] = [undefined, matrix];
    try {
      this.#theme = oneOf("theme", this.theme, ["auto", "light", "dark"], "auto");
      this.#digits = wholeIn("digits", this.digits, 1, 17) ?? 4;
      if (isScript(this.playground)) throw refusal("playground", this.playground, "the address of a page");
      this.configure(changed);
      if (!mustStart) return;
      this.#stop();
      const isCalledFor = !this.waitsToBeSeen || this.#deferred.length > 0 || this.surroundings.isSeen;
      this.#isWaiting = !isCalledFor && (matrix?.rows ?? 0) > SMALL_ORDER;
      if (matrix && !this.#isWaiting) this.start(matrix);
    } catch (error) {
      this.fail(error);
    }
  }

  #stop(): void {
    this.player.load(undefined);
    this.release();
  }

  protected override render(): unknown {
    const { surroundings, source } = this;
    const isDark = this.#theme === "auto" ? surroundings.isDark : this.#theme === "dark";
    const look: Look = {
      ...countingFrom(0),
      width: surroundings.width,
      isDark,
      digits: this.#digits,
      range: this.#range,
    };
    let content: unknown = html`<p class="aside waiting">Loading…</p>`;
    if (this.#fault) content = html`<p class="problem" part="error" role="alert">${this.#fault.message}</p>`;
    else if (!source.matrix) content = source.problem ? problemView({ source, look }) : content;
    else if (!this.#isWaiting) content = [this.draw(look), this.playground == null ? nothing : this.#playgroundLink()];
    return html`${surroundings.probe()}<div class="figure ${isDark ? "dark" : ""}" part="figure"
      .style=${`--pace:${this.player.pace}s`}><div class="inside">${content}</div></div>`;
  }

  #playgroundLink(): unknown {
    const page = String(this.playground).replace(/#.*/, "");
    // Made when it is about to be used, not on every frame.
    const aim = ({ currentTarget }: Event): void => {
      const { state } = this;
      const fragment = state && encodeLink(state);
      (currentTarget as HTMLAnchorElement).href = fragment ? `${page}#${fragment}` : page;
    };
    return html`<a class="away" href=${page} @pointerdown=${aim} @focus=${aim} @click=${aim}>Open in the playground</a>`;
  }
}
