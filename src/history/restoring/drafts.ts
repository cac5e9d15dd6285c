import { restoreParams, resume, specsOf, type Instance } from '../../core/internal';
import { hashOf } from '../stored/origin';
import { openerOf, type StoredEntry } from '../stored/stored-entry';

// A reload closes a screen whose result was awaited. What was typed into it waits for its next push.

/** Gives a screen that has just been pushed the draft of its name, params and opener, and returns that. */
export function resumeDraft(drafts: StoredEntry[], screen: Instance): StoredEntry | undefined {
  const draft = drafts.find(
    (each) =>
      each.name === screen.entry.name &&
      each.opener === openerOf(screen) &&
      (each.pushed ?? hashOf([each])) === hashOf([{ params: screen.input }]),
  );
  if (!draft) return;
  resume(screen, specsOf([draft])[0]!.memory!);
  if (draft.pushed) restoreParams(screen, draft.params);
  // The dialog's later steps now have this entry as their opener.
  drafts.forEach((each, at) => {
    if (each.opener === draft.key) drafts[at] = { ...each, opener: screen.memory.key };
  });
  return draft;
}
