import { resume, specsOf, type Instance, type Params } from '../../core/internal';
import { hashOf } from '../stored/origin';
import { openerOf, type StoredEntry } from '../stored/stored-entry';

// A reload closes a screen whose result was awaited. What was typed into it waits for its next push.

const isSame = (a: Params, b: Params) => hashOf([{ params: a }]) === hashOf([{ params: b }]);

/** Gives a screen that has just been pushed the draft of its name, params and opener, and returns that. */
export function resumeDraft(drafts: StoredEntry[], screen: Instance): StoredEntry | undefined {
  const draft = drafts.find(
    ({ name, params, opener }) =>
      name === screen.entry.name && opener === openerOf(screen) && isSame(params, screen.input),
  );
  if (!draft) return;
  resume(screen, specsOf([draft])[0]!.memory!);
  // The dialog's later steps now have this entry as their opener.
  drafts.forEach((each, at) => {
    if (each.opener === draft.key) drafts[at] = { ...each, opener: screen.memory.key };
  });
  return draft;
}
