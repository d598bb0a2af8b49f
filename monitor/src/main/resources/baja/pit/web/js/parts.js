// The second answer, "which part is closest to its limit?", and every part by risk.

import { byId, html, redraw, setAttribute, setText } from "./dom.js";
import { hours, percent, UNKNOWN } from "./format.js";
import { icon } from "./icons.js";
import { band, byRisk, level, lifeBar, standing } from "./life.js";

/** @type {Map<string, HTMLElement>} rows outlive updates, so that focus and clicks are not lost */
const rows = new Map();

/** @param {View} view */
export function showParts(view) {
  const ranked = byRisk(view);
  const list = byId("parts");
  for (const [position, row] of rows) {
    if (!Object.hasOwn(view.parts, position)) {
      row.remove();
      rows.delete(position);
    }
  }
  const focused = document.activeElement;
  ranked.forEach(([position, part], i) => {
    const row = rows.get(position) ?? newRow(position);
    if (list.children[i] !== row) list.insertBefore(row, list.children[i] ?? null);
    showRow(row.children[0], position, part, view);
  });
  if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus();
  setText(
    byId("parts-note"),
    ranked.length > 0
      ? "The whisker is the band for uncertain loads. Left and At flag are at the recent pace."
      : "Parts appear when a car has been heard.",
  );
  showClosest(ranked, view.layout);
}

/** @param {string} position */
function newRow(position) {
  const row = html("li", {}, html("button", { class: "part", "data-position": position }));
  rows.set(position, row);
  return row;
}

/** @type {(row: Element, position: string, part: PartLife, view: View) => void} */
function showRow(row, position, part, view) {
  const state = standing(view, position);
  const used = percent(part.life_used);
  const range = band(part.low, part.high);
  const left = hours(part.hours_left);
  const atFlag = percent(part.at_flag);
  setAttribute(row, "data-level", level(part.life_used, view.layout));
  redraw(row, [state, used, range, left, atFlag], () => [
    html("span", { class: "name", "data-level": state }, icon(state), html("b", {}, position)),
    lifeBar(part.life_used, part.low, part.high),
    html("b", { class: "used-text" }, used),
    html("span", {}, left),
    html("span", { class: (part.at_flag ?? 0) >= 1 && "short" }, atFlag),
  ]);
}

/** @type {(ranked: [string, PartLife][], layout: Layout | null) => void} */
function showClosest(ranked, layout) {
  const [position, part] =
    [...ranked].sort(([, a], [, b]) => (b.life_used ?? -1) - (a.life_used ?? -1))[0] ?? [];
  const state = level(part?.life_used, layout);
  const used = part ? percent(part.life_used) : UNKNOWN;
  const range = part ? `Band ${band(part.low, part.high)}` : "No data yet";
  const card = byId("closest");
  setAttribute(card, "data-level", state);
  redraw(card, [position, state, used, range], () => [
    html("h2", {}, "Closest to its limit"),
    html("p", { class: "big" }, html("span", { class: "tinted" }, used), html("b", {}, position)),
    html("p", {}, icon(state), range),
  ]);
}
