import { useId, type ComponentProps, type ReactNode } from 'react';

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  hint?: string;
  /** Takes the hint's place, and marks the field invalid. */
  error?: string;
}

export function Field({ label, hint, error, ...props }: FieldProps) {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-invalid={!!error} aria-describedby={note && `${id}note`} {...props} />
      {note && <small id={`${id}note`}>{note}</small>}
    </div>
  );
}

interface ChoiceProps extends ComponentProps<'input'> {
  label: string;
  detail?: string;
  /** Stands at the far end: a price, say. */
  end?: ReactNode;
}

/** A radio button, or with `type="checkbox"` a checkbox, as a card. */
export function Choice({ label, detail, end, ...props }: ChoiceProps) {
  return (
    <label className="choice">
      <input type="radio" {...props} />
      <span className="lines">
        <b>{label}</b>
        {detail && <small>{detail}</small>}
      </span>
      {end}
    </label>
  );
}
