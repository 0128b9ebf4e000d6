// What the three elements share: a matrix, a player, a frame, and a place to show what went wrong.

import { html, LitElement, noChange, nothing, type PropertyDeclarations, type PropertyValues } from "lit";
import { asRefusal } from "../api/errors.js";
import type { Asymmetry } from "../api/insight.js";
import type { Matrix, MatrixLike } from "../api/types.js";
import { isStarted } from "../api/wasm.js";
import { afterPaint } from "../player/clock.js";
import { Player } from "../player/player.js";
import { type Problem, Source } from "../player/source.js";
import { encodeLink, type FigureState } from "../share/link.js";
import { type Range, rangeOf, UNIT_RANGE } from "../views/colour.js";
import { button } from "../views/controls/inputs.js";
import { type Offer, problemView } from "../views/controls/problem.js";
import { recounted } from "../views/format.js";
import { type Counting, countingFrom, type Look } from "../views/look.js";
import { styles } from "../views/styles/index.js";
import { type Attribute, flag, oneOf, reflected, refusal, wholeIn } from "./attributes.js";
import { Contents } from "./contents.js";
import { Loader, textOf } from "./load.js";
import { type Cue, Presenter } from "./presenter.js";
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
    ...reflected([...SOURCE_ATTRIBUTES, "views", "controls", "theme", "digits", "layout", "playground", "presentable"]),
    indexBase: { attribute: "index-base", reflect: true },
  };

  /** Text in any form that `parseMatrix` reads or, as a property, the numbers themselves. */
  declare matrix: string | MatrixLike | null | undefined;
  declare src: Attribute;
  declare example: Attribute;
  declare size: Attribute;
  declare seed: Attribute;
  declare labels: Attribute | readonly string[];
  declare views: Attribute;
  declare controls: Attribute;
  declare theme: Attribute;
  declare digits: Attribute;
  declare indexBase: Attribute;
  declare layout: Attribute;
  declare playground: Attribute;
  declare presentable: Attribute;

  readonly source = new Source(
    () => this.requestUpdate(),
    (asymmetry) => this.allows(asymmetry),
  );
  readonly player = new Player(() => this.requestUpdate());
  protected readonly surroundings = new Surroundings(this, () => {
    this.player.awake = this.surroundings.isSeen;
    if (this.waitsToBeSeen) this.requestUpdate();
  });
  protected readonly presenter = new Presenter(this, (cue) => this.obey(cue));
  readonly #contents = new Contents();
  readonly #loader = new Loader(this.source);
  #started: Matrix | undefined;
  #range: Range = UNIT_RANGE;
  #fault: Error | undefined;
  /** Why the figure cannot begin on the matrix that it has. */
  #obstacle: Problem | undefined;
  #isLoaded = false;
  #isWaiting = false;
  #isTrying = false;
  /** While a page is starting, its readers get the matrix and the buttons a frame before the rest. */
  #drawsLess = !isStarted();
  #deferred: (() => void)[] = [];
  #text = "";
  #textWatcher: MutationObserver | undefined;
  #manner = { theme: "auto", digits: 4, base: 0, isStage: false, isPresentable: false };

  /** Whether a large matrix is left alone until the figure is seen, or told to run. */
  protected readonly waitsToBeSeen: boolean = false;
  /** The attributes whose change starts the run again. */
  protected abstract readonly restartsOn: readonly string[];
  /** Reads the attributes that need no new run. Throws if one is bad. */
  protected abstract configure(changed: PropertyValues): void;
  /** Throws if an attribute is bad. */
  protected abstract launch(matrix: Matrix): void;
  /** Frees what `launch` made. */
  protected abstract release(): void;
  protected abstract draw(look: Look): unknown;
  /** The attributes, besides the matrix, that would bring back what is on screen. */
  protected abstract describe(): FigureState["attributes"];

  /** Whether it needs a symmetric matrix, as its attributes stand. Throws if one is bad. */
  protected abstract readonly needsSymmetry: boolean;
  /** What it says and offers when it lacks one. */
  protected abstract readonly offer: Omit<Offer, "source" | "look">;

  /** Whether the reader's matrix is taken although it is not symmetric. */
  protected allows(_asymmetry: Asymmetry): boolean {
    return !this.needsSymmetry;
  }

  /** Answers a presenter's key. */
  protected obey(cue: Cue): void {
    const frame = this.renderRoot.querySelector(".figure");
    frame?.scrollBy(0, (cue === "back" ? -0.8 : 0.8) * frame.clientHeight);
  }

  /** Whether it must fit a height, and not only a width. */
  protected get isStage(): boolean {
    return this.#manner.isStage || this.presenter.isOn;
  }

  protected get counting(): Counting {
    return countingFrom(this.#manner.base);
  }

  /** Brings in these attributes. A refusal is returned and not drawn, so that what the reader was typing in stays. */
  protected attempt(attributes: Record<string, Attribute>): Error | undefined {
    this.#isTrying = true;
    Object.assign(this, attributes);
    this.flush();
    this.#isTrying = false;
    return this.#fault;
  }

  /** Fills the screen. Browsers allow that only in answer to a click or a key. */
  present(): void {
    this.presenter.enter();
  }

  /** Goes back to the matrix that the attributes give, in place of any that the reader has picked. */
  reload(): void {
    this.#isLoaded = false;
    this.requestUpdate();
  }

  get ready(): Promise<void> {
    return this.#settle();
  }

  #drawInFull(): void {
    if (this.#drawsLess) this.requestUpdate();
    this.#drawsLess = false;
  }

  async #settle(): Promise<void> {
    // Whoever waits for this expects the whole figure.
    this.#drawInFull();
    this.#noticeText();
    while (this.isUpdatePending || this.#loader.pending) await (this.#loader.pending ?? this.updateComplete);
  }

  /** The observer would report new text only after the script that wrote it has moved on. */
  #noticeText(): void {
    if (this.#textWatcher?.takeRecords().length) this.requestUpdate();
  }

  get state(): FigureState | undefined {
    const { matrix, example } = this.source;
    if (!matrix || this.#fault || this.#obstacle) return undefined;
    const attributes = { ...this.describe(), digits: this.digits, "index-base": this.#manner.base || null };
    return { tag: this.localName, source: example ?? matrix, attributes };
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

  /** Vue clears a property by setting it to "" or 0 and removing its attribute, which may never have been there. */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    if (!Reflect.get(this, name)) this.attributeChangedCallback(name, null, null);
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
    this.#contents.sift(this, changed);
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
    const { matrix, asymmetry } = this.source;
    if (this.#fault && changed.size === 0 && matrix === this.#started) return;
    const mustStart =
      this.#fault || this.#isWaiting || matrix !== this.#started || this.restartsOn.some((name) => changed.has(name));
    if (matrix && matrix !== this.#started) this.#range = rangeOf(matrix);
    [this.#fault, this.#started] = [undefined, matrix];
    try {
      this.#manner = {
        theme: oneOf("theme", this.theme, ["auto", "light", "dark"], "auto"),
        digits: wholeIn("digits", this.digits, 1, 17) ?? 4,
        base: Number(oneOf("index-base", this.indexBase, ["0", "1"], "0")),
        isStage: oneOf("layout", this.layout, ["flow", "stage"], "flow") === "stage",
        isPresentable: flag("presentable", this.presentable, false),
      };
      if (isScript(this.playground)) throw refusal("playground", this.playground, "the address of a page");
      this.configure(changed);
      if (!mustStart) return;
      this.#stop();
      this.#obstacle =
        asymmetry && this.needsSymmetry ? { error: asymmetry.error, matrix, asymmetry: asymmetry.kind } : undefined;
      const isCalledFor = !this.waitsToBeSeen || this.#deferred.length > 0 || this.surroundings.isSeen;
      this.#isWaiting = !isCalledFor && (matrix?.rows ?? 0) > SMALL_ORDER;
      if (matrix && !this.#isWaiting && !this.#obstacle) this.launch(matrix);
    } catch (error) {
      this.fail(error);
    }
  }

  #stop(): void {
    this.player.load(undefined);
    this.release();
  }

  protected override render(): unknown {
    if (this.#fault && this.#isTrying) return noChange;
    const { surroundings, presenter } = this;
    const { theme, digits, isPresentable } = this.#manner;
    const isDark = theme === "auto" ? surroundings.isDark : theme === "dark";
    const look: Look = {
      ...this.counting,
      width: surroundings.width,
      isDark,
      digits,
      range: this.#range,
      drawsLess: this.#drawsLess,
    };
    const exits = [
      isPresentable && button("Present", presenter.enter),
      this.playground != null && this.#playgroundLink(),
    ];
    const kinds = [isDark && "dark", this.isStage && "staged", presenter.isOn && "presenting"].filter(Boolean);
    return html`${surroundings.probe()}<div .style=${presenter.isOn ? `height:${presenter.keptHeight}px` : ""}>
      <div class="figure ${kinds.join(" ")}" part="figure" tabindex=${presenter.isOn ? -1 : nothing}
        .style=${`--pace:${this.player.pace}s`}><div class="inside">
        ${presenter.isOn ? button("Leave", presenter.leave, true, "leave") : nothing}
        ${this.#content(look)}
        ${exits.some(Boolean) ? html`<div class="row exits">${exits.map((exit) => exit || nothing)}</div>` : nothing}
      </div></div></div>`;
  }

  #content(look: Look): unknown {
    const [{ source }, obstacle] = [this, this.#obstacle];
    if (this.#fault) return html`<p class="problem" part="error" role="alert">${recounted(this.#fault, look)}</p>`;
    if (source.matrix ? obstacle : source.problem)
      return problemView({ ...this.offer, source, look, obstacle: source.matrix && obstacle });
    if (!source.matrix || this.#isWaiting) return html`<p class="aside waiting">Loading…</p>`;
    if (this.#drawsLess) afterPaint().then(() => this.#drawInFull());
    return this.draw(look);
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
