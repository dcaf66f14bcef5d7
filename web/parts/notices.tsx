import { useCell } from "../lib/cell.js";
import { dismiss, notices } from "../lib/notices.js";
import { Action } from "./action.js";

export function Notices() {
  return (
    <div class="notices" role="status">
      {useCell(notices).map((notice) => (
        <div key={notice} class={notice.isFault ? "notice fault" : "notice"}>
          <span>{notice.text}</span>
          {notice.action && (
            <Action
              run={async () => {
                await notice.action!.run();
                dismiss(notice);
              }}
            >
              {notice.action.label}
            </Action>
          )}
          <button type="button" class="quiet" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}
