const QUIET_MS = 1000;
const CELLS = 24;

export interface Progress {
  /** `share` runs from 0 to 1, and is undefined where the total isn't known. */
  update(label: string, share?: number): void;
  /** Takes the bar off the screen, before other output or at the end. */
  clear(): void;
}

interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

function describe(label: string, share: number | undefined, elapsedMs: number): string {
  if (!share) return label;
  const filled = Math.round(share * CELLS);
  const seconds = Math.ceil((elapsedMs * (1 - share)) / share / 1000);
  const left = seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return `[${"#".repeat(filled).padEnd(CELLS, ".")}] ${Math.floor(share * 100)}%  ${label}, ${left} left`;
}

/**
 * A bar on a terminal, once the work has lasted a second. With `wanted` true it shows at once, and in a log as a line
 * every five seconds. It draws when told and not on a timer, since extraction keeps the event loop busy.
 */
export function createProgress(wanted?: boolean, screen: Screen = process.stderr): Progress {
  const began = Date.now();
  let due = wanted ? began : began + QUIET_MS;
  let isDrawn = false;
  return {
    update(label, share) {
      const now = Date.now();
      if (!(wanted ?? screen.isTTY) || now < due) return;
      due = now + (screen.isTTY ? 100 : 5000);
      isDrawn = screen.isTTY === true;
      const line = describe(label, share, now - began);
      screen.write(isDrawn ? `\r${line.slice(0, (screen.columns || 80) - 1)}\x1b[K` : `${line}\n`);
    },
    clear() {
      if (isDrawn) screen.write("\r\x1b[K");
      isDrawn = false;
    },
  };
}
