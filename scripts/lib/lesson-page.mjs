// The page around a lesson, and the lists that lead from one to another.

/** @typedef {ReturnType<typeof import("./lesson-markdown.mjs").renderLesson> & { file: string, number: number }} Page */

/** Fetched early, so that the first lines are not set twice. */
const FIRST_FONTS = ["source-serif-4-latin-wght-normal", "source-sans-3-latin-wght-normal", "KaTeX_Main-Regular"];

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
  const { number, title, summary, html } = page;
  const isFront = number === 0;
  const body = isFront
    ? html.replace("<!--contents-->", () => contents(lessons)).replace("<!--questions-->", () => questions(lessons))
    : `<p class="eyebrow">Lesson ${number} of ${lessons.length}</p>${html}${onward(page, lessons)}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="${summary.replace(/<[^>]*>/g, "")}">
<title>${title} · Eigenscope</title>
<link rel="icon" href="icon.svg">
${FIRST_FONTS.map((font) => `<link rel="preload" href="fonts/${font}.woff2" as="font" crossorigin>`).join("\n")}
<link rel="stylesheet" href="site.css">
<link rel="stylesheet" href="katex.css">
<link rel="stylesheet" href="lesson.css">
<script src="eigenscope.js" defer></script>
<script src="lesson.js" defer></script>
</head>
<body class="${isFront ? "front" : "lesson"}">
<header class="masthead">
<a class="brand" href="index.html">Eigenscope</a>
<nav aria-label="Site">
<a href="index.html" aria-current="${isFront ? "page" : "true"}">Lessons</a>
<a href="playground.html">Playground</a>
</nav>
</header>
<main>
${body}
</main>
<footer>Everything runs in your browser, and no matrix leaves it. Rows and columns are counted from 0.</footer>
</body>
</html>
`;
}
