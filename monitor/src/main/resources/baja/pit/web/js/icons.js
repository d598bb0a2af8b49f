// Each state has a shape of its own, so that none depends on colour.

import { svg } from "./dom.js";

const CIRCLE = "M12 2.5a9.5 9.5 0 1 0 0 19 9.5 9.5 0 0 0 0-19z";

const PATHS = {
  ok: `${CIRCLE}M7.5 12.5l3 3 6-7`,
  warning: "M12 3l10 17.5H2zM12 10v4.5M12 17.4v.1",
  critical: "M8.2 2.5h7.6l5.7 5.7v7.6l-5.7 5.7H8.2l-5.7-5.7V8.2zM12 7.5v5.5M12 16.4v.1",
  spent: "M8.2 2.5h7.6l5.7 5.7v7.6l-5.7 5.7H8.2l-5.7-5.7V8.2zM8.5 8.5l7 7M15.5 8.5l-7 7",
  unknown: `${CIRCLE}M7.5 12h.1M12 12h.1M16.4 12h.1`,
  live: "M2 12h4.5l3-7.5 5 15 3-7.5H22",
  stale: `${CIRCLE}M12 7v5.5l3.5 2`,
  ended: `${CIRCLE}M9 9h6v6H9z`,
  off: `${CIRCLE}M5.5 5.5l13 13`,
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export function icon(name) {
  const attributes = { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: PATHS[name] }));
}
