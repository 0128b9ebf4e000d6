// KaTeX and the stills write `style` attributes, which `style-src 'self'` forbids. This gathers them into one sheet.

export class StyleSheet {
  /** @type {Map<string, number>} */
  #numbers = new Map();

  /**
   * The same HTML, with a number in place of each style.
   * @param {string} html
   */
  takeFrom(html) {
    return html.replace(/(<[^<>]*?) style="([^"]*)"/g, (_, before, style) => {
      if (!this.#numbers.has(style)) this.#numbers.set(style, this.#numbers.size);
      return `${before} data-style="${this.#numbers.get(style)}"`;
    });
  }

  /** An attribute's declarations outrank every rule, and so must these. */
  get text() {
    const rules = [...this.#numbers].map(([style, number]) => {
      const declarations = style.split(";").filter((declaration) => declaration.trim());
      return `[data-style="${number}"]{${declarations.map((declaration) => `${declaration}!important`).join(";")}}`;
    });
    return rules.join("\n");
  }
}
