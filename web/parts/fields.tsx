import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { capitalised } from "../lib/format.js";

interface FieldProps {
  label: string;
  value: string;
  onChange(value: string): void;
}

const TYPING_PAUSE = 300;

/** Reports its text when typing pauses. */
export function TextField({
  label,
  value,
  onChange,
  type = "search",
  hint,
}: FieldProps & { type?: "search" | "date"; hint?: string }) {
  const [typed, setTyped] = useState(value);
  const timer = useRef<number>(undefined);
  const reported = useRef<string>(undefined);
  useEffect(() => {
    // Our own report comes back a moment later, when more may have been typed.
    if (value !== reported.current) setTyped(value);
    reported.current = undefined;
  }, [value]);
  useEffect(() => () => clearTimeout(timer.current), []);
  function report(text: string) {
    reported.current = text;
    onChange(text);
  }
  function onInput(text: string) {
    setTyped(text);
    clearTimeout(timer.current);
    // A year that is half typed reads as 0002 or 0202.
    if (type !== "date" || !text.startsWith("0")) timer.current = window.setTimeout(() => report(text), TYPING_PAUSE);
  }
  return (
    <label class={`field ${type}`}>
      <span>{label}</span>
      <input
        type={type as "search"}
        value={typed}
        placeholder={hint}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

type Choice = string | [value: string, label: string];

export function SelectField({
  label,
  value,
  onChange,
  choices,
  any = "Any",
}: FieldProps & { choices: Choice[]; any?: string }) {
  const pairs = choices.map((choice) => (typeof choice === "string" ? [choice, capitalised(choice)] : choice));
  // An address may hold a value that the list doesn't offer.
  if (value && !pairs.some(([known]) => known === value)) pairs.push([value, value]);
  return (
    <label class="field">
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {[["", any], ...pairs].map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export const STATUS_CHOICES = ["actual", "planned", "possible", "stopped", "denied"];

export function ConfidenceField(props: Omit<FieldProps, "label">) {
  const choices = ["0.7", "0.8", "0.9"].map((floor): Choice => [floor, `${Number(floor) * 100}% or more`]);
  return <SelectField label="Confidence" choices={choices} {...props} />;
}

interface FiltersProps {
  first: ComponentChildren;
  children: ComponentChildren;
  values: Record<string, string>;
  change(values: Record<string, string>): void;
}

/** On a phone all but the first field fold away. */
export function Filters({ first, children, values, change }: FiltersProps) {
  const [isOpen, setOpen] = useState(false);
  const set = Object.keys(values).filter((key) => values[key]);
  return (
    <search class={isOpen ? "filters open" : "filters"}>
      {first}
      <button type="button" class="unfold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Filters{set.length > 0 && ` (${set.length})`}
      </button>
      <div class="folded">
        {children}
        {set.length > 0 && (
          <button type="button" class="quiet" onClick={() => change(Object.fromEntries(set.map((key) => [key, ""])))}>
            Clear
          </button>
        )}
      </div>
    </search>
  );
}
