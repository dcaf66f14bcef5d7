import { NODE_TYPES } from "../../lib/node-types.js";
import { TypeIcon } from "../../parts/names.js";
import { EDGE_STYLES } from "./canvas-style.js";

export function Legend() {
  return (
    <ul class="legend" aria-label="Legend">
      {[...NODE_TYPES].map(([type, { label }]) => (
        <li key={type}>
          <TypeIcon type={type} />
          {label}
        </li>
      ))}
      {Object.entries(EDGE_STYLES).map(([status, { colour, dashes }]) => (
        <li key={status} class={status}>
          <svg viewBox="0 0 24 4" width="24" height="4" aria-hidden="true">
            <path
              d="M0 2h24"
              stroke-width="2"
              stroke-dasharray={dashes.join(" ") || undefined}
              style={{ stroke: `var(${colour})` }}
            />
          </svg>
          {status}
        </li>
      ))}
    </ul>
  );
}
