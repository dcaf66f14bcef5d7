import { useEffect } from "preact/hooks";

/** For what the live stream doesn't carry. A hidden tab asks nothing. */
export function useInterval(milliseconds: number, reload: () => void): void {
  useEffect(() => {
    const timer = setInterval(() => document.hidden || reload(), milliseconds);
    return () => clearInterval(timer);
  }, [milliseconds]);
}
