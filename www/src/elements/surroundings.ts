// What a figure must know of the page around it: its room, its theme, and whether anyone can see it.

import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from "lit";
import { USUAL_TYPE } from "../views/look.js";

/** Ways out of a figure, and the keys that a presenter's clicker sends. */
const PAGE_KEYS = ["Escape", "PageUp", "PageDown"];

/** Whether a slide deck or notebook around the figure must not see this key. It cannot tell that a field has focus. */
function isOurs({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (key === "Tab") return false;
  if (/^Arrow/.test(key) || (target as Element).matches(":read-write")) return true;
  return !(PAGE_KEYS.includes(key) || ctrlKey || metaKey || altKey);
}

export class Surroundings implements ReactiveController {
  /** In pixels at the usual type size. */
  width = 640;
  isDark = false;
  isSeen = false;
  readonly #host: ReactiveElement;
  readonly #onSeen: () => void;
  #isOnScreen = false;
  #isMeasured = false;
  #sizes: ResizeObserver | undefined;
  #crossings: IntersectionObserver | undefined;

  /** `onSeen` hears when the figure comes into sight, or leaves it. A new width or theme redraws the host. */
  constructor(host: ReactiveElement, onSeen: () => void) {
    this.#host = host;
    this.#onSeen = onSeen;
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of ["keydown", "keyup", "keypress"]) this.#host.renderRoot.addEventListener(type, this.#keepKey);
    document.addEventListener("visibilitychange", this.#look);
    // A frame later, because redrawing inside the observer would resize the figure again, which it reports as an error.
    this.#sizes = new ResizeObserver(() => requestAnimationFrame(this.#look));
    this.#isMeasured = false;
    this.#crossings = new IntersectionObserver((entries) => {
      this.#isOnScreen = entries.at(-1)?.isIntersecting ?? false;
      this.#look();
    });
    this.#crossings.observe(this.#host);
  }

  /** Measured at once, so that no frame is painted in the wrong size or theme. */
  hostUpdated(): void {
    if (this.#isMeasured || !this.#host.isConnected) return;
    this.#isMeasured = true;
    // Not the host itself, which has no size if the page's rules make it inline.
    this.#sizes?.observe(this.#host.renderRoot.querySelector(".inside") as Element);
    queueMicrotask(this.#look);
  }

  hostDisconnected(): void {
    document.removeEventListener("visibilitychange", this.#look);
    this.#sizes?.disconnect();
    this.#crossings?.disconnect();
    this.#isOnScreen = false;
    this.#look();
  }

  /** It takes the page's text colour, and its transition tells us when that changes, whatever the page's means. */
  probe(): TemplateResult {
    return html`<i class="probe" @transitionend=${this.#look}></i>`;
  }

  readonly #keepKey = (event: Event): void => {
    if (isOurs(event as KeyboardEvent)) event.stopPropagation();
  };

  readonly #look = (): void => {
    const { width, isDark, isSeen } = this;
    const [probe, ruler] = [".probe", ".inside"].map((name) => this.#host.renderRoot.querySelector(name));
    this.isSeen = this.#isOnScreen && document.visibilityState !== "hidden";
    if (probe && ruler?.clientWidth) {
      this.width = Math.floor((ruler.clientWidth * USUAL_TYPE) / Number.parseFloat(getComputedStyle(ruler).fontSize));
      this.isDark = isLight(getComputedStyle(probe).color);
    }
    if (this.width !== width || this.isDark !== isDark) this.#host.requestUpdate();
    if (this.isSeen !== isSeen) this.#onSeen();
  };
}

/** The probe's colour is mixed in sRGB, so it reads as `color(srgb …)`, or as `rgb(…)` in older browsers. */
function isLight(colour: string): boolean {
  const [red, green, blue] = (colour.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
  return (0.3 * red + 0.59 * green + 0.11 * blue) / (colour.startsWith("rgb") ? 255 : 1) > 0.55;
}
