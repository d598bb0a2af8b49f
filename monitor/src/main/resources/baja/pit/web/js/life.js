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

/**
 * Riskiest first: by life used at the flag where that is forecast, and else by life used now.
 * @param {View} view
 */
export function byRisk(view) {
  const risk = (/** @type {PartLife} */ part) => part.at_flag ?? part.life_used ?? -1;
  return Object.entries(view.parts).sort(([, a], [, b]) => risk(b) - risk(a));
}

/** @type {(low: Maybe, high: Maybe) => string} */
export function band(low, high) {
  if (low == null || high == null) return "unknown";
  return percent(low) === percent(high) ? percent(high) : `${percent(low)} to ${percent(high)}`;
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
  if (low != null && high != null && high >= 0.01) {
    const whisker = html("i", { class: high > 1 ? "band past" : "band" });
    whisker.style.left = `${at(low)}%`;
    whisker.style.right = `${100 - at(high)}%`;
    bar.append(whisker);
  }
  return bar;
}
