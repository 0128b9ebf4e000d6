// Text as HTML, and a Lit template as the HTML that it would first draw.

import { nothing } from "lit";

/** The name of the attribute or listener whose whole value comes next. */
const BINDING = /\s([@\w-]+)=$/;
/** A still cannot be handled, so it must not offer to be. */
const HANDLES = /^(@|tabindex$)/;

/** @param {unknown} text */
export function escaped(text) {
  return String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * @param {any} value A template without directives, a list, or a plain value.
 * @returns {string}
 */
export function markupOf(value) {
  if (value === nothing || value == null) return "";
  if (Array.isArray(value)) return value.map(markupOf).join("");
  if (typeof value !== "object") return escaped(value);
  /** @type {import("lit").TemplateResult} */
  const { strings, values } = value;
  const parts = values.map((part, i) => {
    const [binding, name] = BINDING.exec(strings[i]) ?? [];
    if (!binding) return strings[i] + markupOf(part);
    const isLeftOut = HANDLES.test(name) || part === nothing;
    return isLeftOut ? strings[i].slice(0, -binding.length) : `${strings[i]}"${escaped(part)}"`;
  });
  return parts.join("") + strings.at(-1);
}
