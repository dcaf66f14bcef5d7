import { Cell } from "./cell.js";

export interface Notice {
  text: string;
  isFault?: boolean;
  action?: { label: string; run(): unknown };
}

const SHOWN_FOR = 15_000;
const MOST_SHOWN = 3;

export const notices = new Cell<Notice[]>([]);

export const dismiss = (notice: Notice) => notices.set(notices.value.filter((one) => one !== notice));

export function notify(notice: Notice): void {
  notices.set([...notices.value, notice].slice(-MOST_SHOWN));
  setTimeout(() => dismiss(notice), SHOWN_FOR);
}
