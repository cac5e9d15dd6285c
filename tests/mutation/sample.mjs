// A Stryker plugin that narrows a run to a random sample. Stryker's own `mutate` ranges can't: a
// range takes in every mutant nested in it, which would favour the deeply nested ones.
import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { minimatch } from 'minimatch';

/** The ids of the mutants that were drawn, and how many there were to draw from. */
export const sample = { ids: new Set(), population: 0 };

export const pathOf = ({ fileName }) => relative('.', fileName).replaceAll('\\', '/');

function draw(plans, { mutate, sample: { size, seed } }) {
  const ticket = (mutant) =>
    createHash('sha1')
      .update(JSON.stringify([seed, pathOf(mutant), mutant.location, mutant.replacement]))
      .digest('hex');

  // The plans also hold earlier results for files that were not asked for this time.
  const candidates = plans
    .map(({ mutant }) => mutant)
    .filter((mutant) => mutate.some((glob) => minimatch(pathOf(mutant), glob)))
    .map((mutant) => ({ id: mutant.id, ticket: ticket(mutant) }))
    .sort((a, b) => a.ticket.localeCompare(b.ticket));
  sample.population = candidates.length;
  sample.ids = new Set(candidates.slice(0, size).map(({ id }) => id));

  // Earlier results cost nothing, and must stay to be saved again.
  const kept = plans.filter(({ plan, mutant }) => plan !== 'Run' || sample.ids.has(mutant.id));
  plans.splice(0, Infinity, ...kept);
}

// Reporters are handed the very list of plans that Stryker goes on to run.
const createSampler = (options) => ({
  onMutationTestingPlanReady: ({ mutantPlans }) => draw(mutantPlans, options),
});
createSampler.inject = ['options'];

export const strykerPlugins = [declareFactoryPlugin(PluginKind.Reporter, 'sample', createSampler)];
export const strykerValidationSchema = { properties: { sample: { type: 'object' } } };
