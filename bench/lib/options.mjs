import { parseArgs } from 'node:util';
import { contenders } from './contenders.mjs';

const PARTS = ['compare', 'tap', 'rotate', 'blocked', 'swipe', 'deep', 'scale', 'leaks', 'types'];
const APPS = contenders.map(({ app }) => app);

const USAGE = `Usage: npm run bench -- [options]

  --part a,b      ${PARTS.join(', ')} (default: all)
  --only a,b      ${APPS.join(', ')}
                  (default: all; the floor always runs)
  --cycles n      timed pushes and pops for each figure (default: 30)
  --depths a,b    screens in the stack before the push (default: 1,50)
  --breakdown     split CPU into script, style, layout and other
  --variant a,b   folders that hold a changed copy of src, to run beside Stackway`;

function pick(flag, text, known) {
  const names = text?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} has no "${unknown}".`);
  return names;
}

function count(flag, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes whole numbers, not "${text}".`);
  return Number(text);
}

/** The command line, checked. A mistake prints the usage and ends the process. */
export function readOptions() {
  try {
    const { values } = parseArgs({
      options: {
        part: { type: 'string' },
        only: { type: 'string' },
        cycles: { type: 'string', default: '30' },
        depths: { type: 'string', default: '1,50' },
        breakdown: { type: 'boolean' },
        variant: { type: 'string' },
        help: { type: 'boolean' },
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    return {
      parts: pick('part', values.part, PARTS),
      apps: ['floor', ...pick('only', values.only, APPS)],
      cycles: count('cycles', values.cycles),
      depths: values.depths.split(',').map((depth) => count('depths', depth)),
      breakdown: values.breakdown,
      variants: values.variant?.split(',') ?? [],
    };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(1);
  }
}
