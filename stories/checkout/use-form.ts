import { useState, type FormEvent } from 'react';
import type { z } from 'zod';

/** Checks a form against a schema, and either hands on its values or focuses the first mistake. */
export function useForm<T>(schema: z.ZodType<T>, onValid: (values: T) => void) {
  const [errors, setErrors] = useState<Record<string, string>>({});

  function onSubmit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const result = schema.safeParse(Object.fromEntries(new FormData(form)));
    const issues = result.error?.issues ?? [];
    setErrors(Object.fromEntries(issues.map(({ path, message }) => [path[0], message])));
    if (result.success) onValid(result.data);
    else (form.elements.namedItem(String(issues[0]?.path[0])) as HTMLElement).focus();
  }

  return {
    form: { onSubmit, noValidate: true },
    field: (name: keyof T & string) => ({ name, error: errors[name] }),
  };
}
