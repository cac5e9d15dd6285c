import { fail } from '../errors';
import { ignoreRejection } from '../promises';

/** The part of https://standardschema.dev that Stackway reads. Zod, Valibot and ArkType have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
  };
}

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Gives the schema's output, or throws an error that names the screen and each bad field. */
export function parseWith<Output>(
  schema: StandardSchema<Output>,
  value: unknown,
  screen: string,
): Output {
  const verdict = schema['~standard'].validate(value);
  if ('then' in verdict) {
    // Zod also answers so when a transform throws. Unhandled, that would end a server's process.
    ignoreRejection(verdict);
    fail(
      'invalid-option',
      `The schema of "${screen}" is async, or has thrown. Do async checks in \`beforeEnter\`.`,
    );
  }
  if (!verdict.issues) return verdict.value;

  const faults = verdict.issues.map(({ path = [], message }) => {
    const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    return field ? `${field}: ${message}` : message;
  });
  fail('invalid-params', `Bad params for "${screen}" (${faults.join('; ')}). Match its schema.`);
}
