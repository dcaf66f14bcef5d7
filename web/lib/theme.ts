import { Cell } from "./cell.js";

const SAVED = "offtake-theme";
const system = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = () => (system.matches ? "dark" : "light");

export const theme = new Cell("");

function apply(): void {
  document.documentElement.style.colorScheme = localStorage.getItem(SAVED) ?? systemTheme();
  theme.set(document.documentElement.style.colorScheme);
}

/** Switching back to the system's theme follows the system again. */
export function switchTheme(): void {
  const wanted = theme.value === "dark" ? "light" : "dark";
  if (wanted === systemTheme()) localStorage.removeItem(SAVED);
  else localStorage.setItem(SAVED, wanted);
  apply();
}

/** A variable of the theme as a plain colour, for drawing on a canvas. */
export function colourOf(variable: string): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(${variable})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

system.addEventListener("change", apply);
apply();
