// The top bar: which car, and how fresh its data is.

import { byId, html, redraw, setAttribute, setText } from "./dom.js";
import { age } from "./format.js";
import { icon } from "./icons.js";

/** A backlog below this is the normal half second between commits. */
const NOTABLE_BACKLOG_ROWS = 50;

/** @type {Record<LinkState, [import("./icons.js").IconName, string]>} */
const STATES = {
  never_seen: ["unknown", "Car not heard yet"],
  live: ["live", "Live"],
  stale: ["stale", "Stale"],
  ended: ["ended", "Run ended"],
  no_pit: ["off", "Pit server lost"],
};

/** @param {View} view */
export function showLink(view) {
  setAttribute(document.body, "data-link", view.state);
  byId("source").hidden = !view.simulated && !view.replay;
  setText(byId("source"), view.simulated ? "Simulated" : "Replayed log");
  byId("trouble").hidden = view.trouble == null;
  setText(byId("trouble"), view.trouble ?? "");
  const [shape, name] = STATES[view.state];
  const old = view.ageS == null ? "" : ` · ${view.ageS < 1 ? "<1 s" : age(view.ageS)} old`;
  redraw(byId("link"), [name, old], () => [icon(shape), name + old]);

  const notes = [];
  if (view.link.radio) notes.push("By radio");
  if ((view.link.rows_behind ?? 0) >= NOTABLE_BACKLOG_ROWS) {
    notes.push(`${view.link.rows_behind} records still on the car`);
  }
  setText(byId("link-note"), notes.join(" · "));
  showCars(view);
}

/** @param {View} view */
function showCars({ cars, car }) {
  const select = byId("car");
  select.hidden = cars.length === 0;
  const others = cars.filter((each) => each.name !== car);
  const calling = others.filter((each) => each.sounding).map((each) => each.name);
  byId("calling").hidden = calling.length === 0;
  const who = calling.length > 1 ? `${calling.length} other cars` : calling[0];
  redraw(byId("calling"), calling, () => [icon("critical"), `Alert on ${who}`]);
  const labels = others.map(({ name, alerts }) => [
    name,
    alerts > 0 ? `${name} (${alerts} alert${alerts > 1 ? "s" : ""})` : name,
  ]);
  redraw(select, [car, labels], () => [
    car != null && html("option", { value: car, selected: true }, car),
    ...labels.map(([value, label]) => html("option", { value }, label)),
  ]);
}
