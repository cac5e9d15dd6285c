// The same app as outlet.tsx, without the library's stylesheet.
import { expose } from './lab';

expose();
