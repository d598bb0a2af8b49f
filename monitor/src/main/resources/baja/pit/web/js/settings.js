// The viewer's units and theme, kept in this browser.

import { byId, setText } from "./dom.js";

export const settings = { us: stored("units") === "us", dark: stored("theme") === "dark" };

/** @param {string} name */
export function stored(name) {
  try {
    return localStorage.getItem(`baja.${name}`);
  } catch {
    return null;
  }
}

/** @type {(name: string, value: string) => void} */
export function store(name, value) {
  try {
    localStorage.setItem(`baja.${name}`, value);
  } catch {
    // A browser that forbids storage keeps the choice until the page is closed.
  }
}

/** @param {() => void} changed */
export function startSettings(changed) {
  const apply = () => {
    document.documentElement.dataset.theme = settings.dark ? "dark" : "light";
    setText(byId("theme"), settings.dark ? "Light" : "Dark");
    setText(byId("units"), settings.us ? "SI units" : "US units");
  };
  byId("units").addEventListener("click", () => {
    settings.us = !settings.us;
    store("units", settings.us ? "us" : "si");
    apply();
    changed();
  });
  byId("theme").addEventListener("click", () => {
    settings.dark = !settings.dark;
    store("theme", settings.dark ? "dark" : "light");
    apply();
    changed();
  });
  apply();
}
