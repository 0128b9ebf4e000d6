// The few kinds of control that figures use, all native underneath.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { fieldValue } from "../pointer.js";

export type Option<T> = [value: T, label: string];

/** An unavailable button keeps the focus, which a disabled one would hand back to the host page. */
export function button(
  label: string,
  action: (event: Event) => unknown,
  isAvailable = true,
  kind = "",
  isPressed?: boolean,
): TemplateResult {
  return html`<button type="button" part="button" class=${kind} aria-disabled=${!isAvailable}
    aria-pressed=${isPressed ?? nothing} @click=${(event: Event): unknown => isAvailable && action(event)}>${label}</button>`;
}

export function named(name: string, control: unknown): TemplateResult {
  return html`<span class="named"><span>${name}</span>${control}</span>`;
}

export function toggle(label: string, isOn: boolean, onChange: (isOn: boolean) => void): TemplateResult {
  return html`<label class="toggle">${label}<input type="checkbox" role="switch" .checked=${live(isOn)}
    @change=${(): void => onChange(!isOn)}></label>`;
}

export function tick(label: string, isOn: boolean, onChange: (isOn: boolean) => void, isFixed = false): TemplateResult {
  return html`<label class="tick"><input type="checkbox" .checked=${live(isOn)} ?disabled=${isFixed}
    @change=${(): void => onChange(!isOn)}>${label}</label>`;
}

export function segments<T extends string>(
  name: string,
  options: Option<T>[],
  chosen: T,
  onChange: (value: T) => void,
): TemplateResult {
  const segment = ([value, label]: Option<T>): TemplateResult =>
    html`<label><input type="radio" name=${name} .checked=${live(value === chosen)}
      @change=${(): void => onChange(value)}><span>${label}</span></label>`;
  return html`<span class="segments" role="radiogroup" aria-label=${name}>${options.map(segment)}</span>`;
}

/** Options under their headings. */
type Groups = Record<string, Option<string>[]>;

export function select(
  name: string,
  options: (Option<string> | Groups)[],
  chosen: string,
  onChange: (value: string) => void,
  kind = "",
): TemplateResult {
  const item = (option: Option<string> | Groups): unknown =>
    Array.isArray(option)
      ? html`<option value=${option[0]} ?disabled=${!option[0]} .selected=${live(option[0] === chosen)}>${option[1]}</option>`
      : Object.entries(option).map(([heading, list]) => html`<optgroup label=${heading}>${list.map(item)}</optgroup>`);
  return html`<select class=${kind} aria-label=${name} @change=${(event: Event): void => onChange(fieldValue(event))}
    >${options.map(item)}</select>`;
}

export function menu(
  label: string,
  options: (Option<string> | Groups)[],
  chosen: string,
  onChange: (value: string) => void,
): TemplateResult {
  return html`<label>${label}${select(label, options, chosen, onChange)}</label>`;
}

export function numberField(label: string, value: number | string, onChange: (value: number) => void): TemplateResult {
  return html`<label>${label}<input type="number" aria-label=${label} .value=${String(value)}
    @change=${(event: Event): void => onChange(Number(fieldValue(event)))}></label>`;
}

/** What is typed stays in the field until `value` changes, so that a refused text can be mended. */
export function textField(
  label: string,
  value: string,
  onChange: (text: string) => void,
  size: number,
  placeholder = "",
): TemplateResult {
  return html`<label>${label}<input type="text" aria-label=${label} size=${size} placeholder=${placeholder} autocomplete="off"
    spellcheck="false" .value=${value} @change=${(event: Event): void => onChange(fieldValue(event))}></label>`;
}

export function slider(
  label: string,
  [least, most, step]: [number, number, number],
  value: number,
  text: string,
  onChange: (value: number) => void,
): TemplateResult {
  return html`<label class="slider">${label}<input type="range" aria-label=${label} aria-valuetext=${text} min=${least}
    max=${most} step=${step} .value=${live(String(value))}
    @input=${(event: Event): void => onChange(Number(fieldValue(event)))}><span aria-hidden="true">${text}</span></label>`;
}
