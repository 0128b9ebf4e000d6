// The page around a lesson, and the lists that lead from one to another.

import { framed } from "../lib/frame.mjs";

/** @typedef {ReturnType<typeof import("./markdown.mjs").renderLesson> & { file: string, number: number }} Page */

/** @param {Page[]} lessons */
function contents(lessons) {
  const items = lessons.map(({ file, title, summary }) => `<li><a href="${file}">${title}</a> ${summary}</li>`);
  return `<ol class="contents">${items.join("")}</ol>`;
}

/** @param {Page[]} lessons */
function questions(lessons) {
  const items = lessons.flatMap(({ file, headings }) =>
    headings
      .filter(({ text }) => text.endsWith("?"))
      .map(({ id, text }) => `<li><a href="${file}#${id}">${text}</a></li>`),
  );
  return `<ul class="questions">${items.join("")}</ul>`;
}

/**
 * @param {Page} page
 * @param {Page[]} lessons
 */
function onward({ number }, lessons) {
  const next = lessons[number] ?? { file: "playground.html", title: "The playground" };
  const all = lessons.map(
    (lesson) =>
      `<li><a href="${lesson.file}"${lesson.number === number ? ' aria-current="page"' : ""}>${lesson.title}</a></li>`,
  );
  return `<nav class="onward" aria-label="Lessons">
    <a class="next" href="${next.file}"><small>Next</small> ${next.title}</a><ol>${all.join("")}</ol></nav>`;
}

/**
 * @param {Page} page
 * @param {Page[]} lessons
 */
export function wholePage(page, lessons) {
  const { file, number, title, summary, html } = page;
  const isFront = number === 0;
  const body = isFront
    ? html.replace("<!--contents-->", () => contents(lessons)).replace("<!--questions-->", () => questions(lessons))
    : `<p class="eyebrow">Lesson ${number} of ${lessons.length}</p>${html}${onward(page, lessons)}`;
  const frame = {
    file,
    title,
    description: summary.replace(/<[^>]*>/g, ""),
    kind: isFront ? "front" : "lesson",
    section: "index.html",
    styles: ["katex.css", "lesson.css", "typeset.css"],
    script: "lesson.js",
    fonts: ["KaTeX_Main-Regular"],
  };
  return framed(frame, `<main>\n${body}\n</main>`);
}
