import { type ReactNode, useId } from "react";

interface CheckProps {
  readonly label: string;
  readonly hint?: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Check({ label, hint, checked, onChange }: CheckProps) {
  const id = useId();
  return (
    <div>
      <label className="narration-check">
        <input
          type="checkbox"
          checked={checked}
          aria-describedby={hint && id}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
        {label}
      </label>
      <Hint id={id} text={hint} />
    </div>
  );
}

interface SelectProps {
  readonly label: string;
  readonly hint?: string | undefined;
  readonly choices: readonly { readonly value: string | number; readonly label: string }[];
  readonly chosen: string | number;
  readonly onChoose: (value: string) => void;
  /** Goes beside the list. */
  readonly children?: ReactNode;
}

export function Select({ label, hint, choices, chosen, onChoose, children }: SelectProps) {
  const id = useId();
  return (
    <div>
      <div className="narration-select">
        <label htmlFor={id}>{label}</label>
        <select
          id={id}
          value={chosen}
          aria-describedby={hint && `${id}hint`}
          onChange={({ currentTarget }) => onChoose(currentTarget.value)}
        >
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
        {children}
      </div>
      <Hint id={`${id}hint`} text={hint} />
    </div>
  );
}

function Hint({ id, text }: { readonly id: string; readonly text: string | undefined }) {
  return text ? (
    <p id={id} className="muted narration-hint">
      {text}
    </p>
  ) : null;
}

/** A stored rate that isn't among the usual ones is offered too, or the list would show another. */
export function ratesWith(rate: number, usual: readonly number[]): number[] {
  return [...new Set([...usual, rate])].sort((a, b) => a - b);
}
