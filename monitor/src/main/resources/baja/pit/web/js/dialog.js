import { button, byId, html } from "./dom.js";

/** @typedef {import("./dom.js").Child} Child */

const TOAST_MS = 6000;

/** @type {(title: string, ...children: Child[]) => HTMLDialogElement} */
export function openDialog(title, ...children) {
  const close = button("Close", () => dialog.close(), { class: "close" });
  const dialog = html(
    "dialog",
    { "aria-label": title, close: () => dialog.remove() },
    html("header", {}, html("h2", {}, title), close),
    ...children,
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * A form that closes its dialog once `submit` has succeeded, and otherwise shows why not.
 * @param {string} label of its button
 * @param {(value: (name: string) => string) => Promise<void>} submit
 * @param {Child[]} fields
 */
export function form(label, submit, ...fields) {
  const problem = html("p", { class: "problem", role: "alert" });
  const send = html("button", { class: "primary" }, label);
  const element = html("form", {}, ...fields, problem, send);
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    const values = new FormData(element);
    send.disabled = true;
    try {
      await submit((name) => String(values.get(name) ?? "").trim());
      element.closest("dialog")?.close();
    } catch (error) {
      problem.textContent = /** @type {Error} */ (error).message;
    }
    send.disabled = false;
  });
  return element;
}

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export function field(label, control) {
  return html("label", {}, html("span", {}, label), control);
}

/** @type {(name: string, value: number, max: number) => HTMLInputElement} */
export function amount(name, value, max) {
  return html("input", { name, type: "number", value, min: 0, max, step: "any", required: true });
}

/**
 * A message that goes by itself. A failure stays until it is dismissed.
 * @type {(message: string, failed?: boolean) => void}
 */
export function toast(message, failed = false) {
  const dismiss = failed && button("Dismiss", () => note.remove(), { class: "small" });
  const note = html("p", { class: failed ? "toast failed" : "toast" }, message, dismiss);
  byId("toasts").append(note);
  if (!failed) setTimeout(() => note.remove(), TOAST_MS);
}
