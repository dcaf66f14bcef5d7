import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { notify } from "../lib/notices.js";

interface Props {
  run(button: HTMLElement): unknown;
  children: ComponentChildren;
  class?: string;
  title?: string;
  "aria-label"?: string;
}

/** A button that calls the service. It can't be pressed twice at once, keeps the focus, and reports a failure. */
export function Action({ run, ...rest }: Props) {
  const [isBusy, setBusy] = useState(false);
  async function press(button: HTMLElement) {
    if (isBusy) return;
    setBusy(true);
    try {
      await run(button);
    } catch (error) {
      notify({ text: (error as Error).message, isFault: true });
    }
    setBusy(false);
  }
  return <button type="button" {...rest} aria-disabled={isBusy} onClick={(event) => press(event.currentTarget)} />;
}
