import { useId, type ComponentProps, type ReactNode } from 'react';

export function Field({ label, ...props }: { label: string } & ComponentProps<'input'>) {
  return (
    <label className="grid gap-1.5 text-sm font-medium">
      {label}
      <input
        required
        {...props}
        className="min-h-12 min-w-0 rounded-xl border border-muted/70 px-3 text-base font-normal"
      />
    </label>
  );
}

interface ChoicesProps {
  legend: string;
  options: { name: string; detail?: ReactNode }[];
  value: string;
  onChange(value: string): void;
}

export function Choices({ legend, options, value, onChange }: ChoicesProps) {
  const group = useId();
  return (
    <fieldset className="grid gap-2">
      <legend className="mb-1.5 text-sm font-medium">{legend}</legend>
      {options.map(({ name, detail }) => (
        <label
          key={name}
          className="flex min-h-12 cursor-pointer items-center gap-3 rounded-xl border border-line px-4 has-checked:border-accent has-checked:bg-tint"
        >
          <input
            type="radio"
            name={group}
            checked={name === value}
            onChange={() => onChange(name)}
          />
          {name} <span className="ms-auto text-sm text-muted">{detail}</span>
        </label>
      ))}
    </fieldset>
  );
}
