// One part's record, and the forms for a swap and an inspection.

import { amount, field, form, openDialog, toast } from "./dialog.js";
import { html } from "./dom.js";
import { hours, percent } from "./format.js";
import { band, level, lifeBar } from "./life.js";
import { read, send } from "./pit.js";

/** @typedef {(name: string) => string} Values */

/** @type {(view: View, position: string) => Promise<void>} */
export async function openPart(view, position) {
  /** @type {PartRecord} */
  let part;
  try {
    part = await read("part", { car: view.car ?? "", position });
  } catch (error) {
    return toast(/** @type {Error} */ (error).message, true);
  }
  if (document.querySelector("dialog")) return;
  const facts = [part.kind, `serial ${part.serial ?? "unknown"}`, `${hours(part.hours)} of running`];
  openDialog(
    position,
    html("p", { class: "facts" }, facts.join(" · ")),
    html("h3", {}, "Life used, by mode of failure"),
    ...Object.entries(part.modes).map(([mode, { nominal: damage, low, high }]) =>
      html(
        "div",
        { class: "mode", "data-level": level(damage, view.layout) },
        html("span", {}, mode),
        lifeBar(damage, low, high),
        html("b", {}, percent(damage)),
        html("span", { class: "note" }, band(low, high)),
      ),
    ),
    Object.keys(part.modes).length === 0 && html("p", {}, "The pit holds no damage for this part yet."),
    part.history.length > 0 && html("h3", {}, "History"),
    ...part.history.map(({ when, what, note }) =>
      html("p", { class: "entry" }, html("span", { class: "note" }, when), html("b", {}, what), note),
    ),
    html("details", { id: "swap" }, html("summary", {}, "Record a swap"), swap(view, position, part)),
    html(
      "details",
      { id: "inspect" },
      html("summary", {}, "Record an inspection"),
      inspection(view, position),
    ),
  );
}

/** @type {(view: View, position: string, part: PartRecord) => HTMLElement} */
function swap(view, position, { spares }) {
  const fresh = [
    field("Its serial number", html("input", { name: "serial", maxlength: 200 })),
    field("Life already used, %", amount("used", 0, 1000)),
  ];
  const choice = html(
    "select",
    { name: "spare", change: () => fresh.forEach((each) => (each.hidden = choice.value !== "")) },
    html("option", { value: "" }, "A part that is not in the ledger"),
    ...spares.map(({ serial, life_used }) =>
      html("option", { value: serial }, `${serial} (${percent(life_used)} used)`),
    ),
  );
  const submit = (/** @type {Values} */ value) => {
    const damage = Number(value("used")) / 100;
    const fitted = value("spare")
      ? { type: "refit", serial: value("spare") }
      : { type: "install", serial: value("serial"), damage, hours: 0 };
    return send(view, { ...fitted, position, ...entry(value) });
  };
  return form("Record the swap", submit, field("Fit", choice), ...fresh, ...entryFields());
}

/** @type {(view: View, position: string) => HTMLElement} */
function inspection(view, part) {
  const results = ["good", "worn", "pitted", "cracked", "broken"];
  return form(
    "Record the inspection",
    (value) => send(view, { type: "inspect", part, result: value("result"), ...entry(value) }),
    field("Found", html("select", { name: "result" }, ...results.map((r) => html("option", {}, r)))),
    ...entryFields(),
  );
}

function entryFields() {
  return [
    field("Minutes ago", amount("minutes_ago", 0, 10080)),
    field("Note", html("input", { name: "note", maxlength: 2000 })),
  ];
}

/**
 * The pit dates the entry by its own clock, since a phone's may differ.
 * @param {Values} value
 */
function entry(value) {
  return { ago_s: Number(value("minutes_ago")) * 60, note: value("note") };
}
