// The package and browser tests that test.mjs leaves out.
import { playwright, summarise, vitest } from './steps.mjs';

summarise([await vitest('test:package'), await playwright('test:browser', '--grep-invert @smoke')]);
