// The alarm sounds for any car's critical alert until somebody answers it.

import { byId, setAttribute, setText } from "./dom.js";

const REPEAT_MS = 2500;
const TONES_HZ = [988, 740, 988, 740];
const TONE_S = 0.18;

/** @type {AudioContext | null} a browser allows one only after a click or a key */
let audio = null;
let muted = false;
let soundedMs = -Infinity;

export function startSound() {
  const allow = () => (audio ??= new AudioContext()).resume();
  // The button's own listener runs first, so the click that enables the sound does not mute it.
  byId("sound").addEventListener("click", () => (muted = audio != null && !muted));
  byId("sound-test").addEventListener("click", () => allow().then(play));
  document.addEventListener("click", (event) => event.isTrusted && allow());
}

/** @param {View} view */
export function showSound(view) {
  const ready = audio?.state === "running";
  const alarm = view.state !== "no_pit" && view.cars.some((car) => car.sounding);
  if (alarm && ready && !muted && performance.now() - soundedMs > REPEAT_MS) play();
  const control = byId("sound");
  setText(control, !ready ? "Sound off: enable" : muted ? "Muted: unmute" : "Sound on: mute");
  setAttribute(control, "class", ready && !muted ? "" : "silent");
  const playing = performance.now() - soundedMs < REPEAT_MS / 2;
  setText(byId("sound-test"), playing ? "Sounding…" : "Test sound");
}

function play() {
  if (audio == null) return;
  soundedMs = performance.now();
  for (const [i, frequency] of TONES_HZ.entries()) {
    const tone = new OscillatorNode(audio, { type: "square", frequency });
    tone.connect(new GainNode(audio, { gain: 0.25 })).connect(audio.destination);
    tone.start(audio.currentTime + i * TONE_S);
    tone.stop(audio.currentTime + (i + 0.9) * TONE_S);
  }
}
