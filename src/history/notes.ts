import { quietly } from './misfit';

/** Small facts that are kept apart from the stored stacks, since old browser entries can't be rewritten. */
export interface Notes {
  get(name: string): unknown;
  set(name: string, value: unknown): unknown;
}

/** They last as long as the tab. Only the time of a sign-out is also in `localStorage`, for every tab. */
export const browserNotes: Notes = {
  get: (name) =>
    quietly(() =>
      JSON.parse(localStorage[`stackway:${name}`] ?? sessionStorage[`stackway:${name}`]),
    ),
  set: (name, value) => quietly(() => (sessionStorage[`stackway:${name}`] = JSON.stringify(value))),
};

/** The time of the latest sign-out, or 0. */
export const signedOutAt = (notes: Notes) => Number(notes.get('signed-out')) || 0;
