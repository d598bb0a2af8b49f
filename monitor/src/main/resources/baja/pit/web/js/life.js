// How a part's life is judged and drawn, wherever it appears.

import { html } from "./dom.js";
import { percent } from "./format.js";

/** @type {(used: Maybe | undefined, layout: Layout | null) => Level} */
export function level(used, layout) {
  if (used == null) return "unknown";
  if (used >= 1) return "spent";
  if (used >= (layout?.life_critical ?? 0.9)) return "critical";
  return used >= (layout?.life_warning ?? 0.7) ? "warning" : "ok";
}

/** The alerts about a part that its life used does not already show. */
const PART_ALERTS = ["overload", "overspeed", "forecast", "life_band"];

/** @type {Level[]} */
const WORST_FIRST = ["spent", "critical", "warning"];

/**
 * The worse of a part's life used and its alerts.
 * @type {(view: View, position: string) => Level}
 */
export function standing({ alerts, parts, layout }, position) {
  const life = level(parts[position]?.life_used, layout);
  const own = alerts.filter((a) => PART_ALERTS.includes(a.kind) && a.subjects.includes(position));
  const levels = [life, ...own.map((alert) => alert.severity)];
  return WORST_FIRST.find((each) => levels.includes(each)) ?? life;
}

/**
 * Riskiest first: by standing, then by life used at the flag, or now if there is no forecast.
 * @param {View} view
 */
export function byRisk(view) {
  const risk = (/** @type {PartLife} */ part) => part.at_flag ?? part.life_used ?? -1;
  const rank = (/** @type {string} */ position) =>
    [...WORST_FIRST, "ok", "unknown"].indexOf(standing(view, position));
  return Object.entries(view.parts).sort(([p, a], [q, b]) => rank(p) - rank(q) || risk(b) - risk(a));
}

/** @type {(low: Maybe, high: Maybe) => string} */
export function band(low, high) {
  if (low == null || high == null) return "unknown";
  return percent(low) === percent(high) ? "within 1%" : `${percent(low)} to ${percent(high)}`;
}

/**
 * A bar from new to spent, with the band as a whisker, which ends in an arrow past the limit.
 * @type {(used: Maybe, low: Maybe, high: Maybe) => HTMLElement}
 */
export function lifeBar(used, low, high) {
  const at = (/** @type {number} */ share) => Math.min(1, share) * 100;
  const fill = html("i", { class: "used" });
  fill.style.width = `${at(used ?? 0)}%`;
  const bar = html("span", { class: "life-bar", title: `Band: ${band(low, high)}` }, fill);
  if (low != null && high != null && high - low >= 0.01) {
    const whisker = html("i", { class: high > 1 ? "band past" : "band" });
    whisker.style.left = `${at(low)}%`;
    whisker.style.right = `${100 - at(high)}%`;
    bar.append(whisker);
  }
  return bar;
}
