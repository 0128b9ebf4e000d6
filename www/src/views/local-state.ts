import { AsyncDirective, type DirectiveResult, directive } from "lit/async-directive.js";

export type Update<State> = (changes: Partial<State>) => void;

/**
 * A view that remembers how it is being looked at: where the pointer is, which page is open. That
 * never concerns the figure, and changing it redraws this view alone.
 */
export function withLocalState<Data, State>(
  initial: State,
  draw: (data: Data, state: State, update: Update<State>) => unknown,
): (data: Data) => DirectiveResult {
  return directive(
    class extends AsyncDirective {
      #state = initial;
      #data?: Data;

      render(data: Data): unknown {
        this.#data = data;
        return draw(data, this.#state, (changes) => {
          this.#state = { ...this.#state, ...changes };
          if (this.isConnected) this.setValue(this.render(this.#data as Data));
        });
      }
    },
  );
}
