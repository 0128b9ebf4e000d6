// The playground's one dialog: pick a form, see the text, and copy or download it.

import { asRefusal } from "../api/errors.js";

export interface Form {
  name: string;
  note: string;
  /** Without one, it can only be copied. */
  fileName?: string;
  make: () => string | Promise<string>;
}

const LONGEST_PREVIEW = 20_000;

export function find<T extends HTMLElement>(selector: string): T {
  const element = document.querySelector<T>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

function download(text: string, fileName: string): void {
  // Without a byte-order mark, Excel reads the labels in a CSV file as Windows-1252.
  const mark = fileName.endsWith(".csv") && /[^\0-~]/.test(text) ? "\ufeff" : "";
  const href = URL.createObjectURL(new Blob([mark, text]));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** For embedding there is also a tick box, and the forms are made again when it changes. */
export function openDialog(title: string, formsFor: (isTicked: boolean) => Form[], isEmbedding = false): void {
  const [box, status, tick] = [
    find<HTMLTextAreaElement>("#text"),
    find("#status"),
    find<HTMLInputElement>("#option input"),
  ];
  const [copy, save] = [find<HTMLButtonElement>("#copy"), find<HTMLButtonElement>("#download")];
  let [chosen, turn] = [0, 0];

  const show = async (): Promise<void> => {
    const [form, mine] = [formsFor(tick.checked)[chosen], ++turn];
    find("#note").textContent = form.note;
    [box.value, status.textContent, save.hidden, copy.disabled, save.disabled] = ["", "", !form.fileName, true, true];
    try {
      const text = await form.make();
      if (mine !== turn) return;
      box.value = text.length > LONGEST_PREVIEW ? `${text.slice(0, 2000)}\n… Copy or download it for the rest.` : text;
      copy.disabled = save.disabled = false;
      save.onclick = (): void => download(text, form.fileName ?? "");
      copy.onclick = async (): Promise<void> => {
        try {
          await navigator.clipboard.writeText(text);
          status.textContent = "Copied.";
        } catch {
          box.value = text;
          box.select();
          status.textContent = "The browser would not copy it. It is selected: press Ctrl+C.";
        }
      };
    } catch (error) {
      if (mine === turn) status.textContent = asRefusal(error).message;
    }
  };

  const radios = formsFor(tick.checked).map(({ name }, i) => {
    const label = document.createElement("label");
    const onchange = (): void => {
      chosen = i;
      show();
    };
    label.append(
      Object.assign(document.createElement("input"), { type: "radio", name: "form", checked: i === 0, onchange }),
      name,
    );
    return label;
  });
  find("#forms").replaceChildren(...radios);
  find("#forms").hidden = radios.length < 2;
  find("#dialog-title").textContent = title;
  find("#option").hidden = find("#script").hidden = !isEmbedding;
  tick.onchange = show;
  find<HTMLDialogElement>("dialog").showModal();
  show();
}
