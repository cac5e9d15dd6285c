import { test as base } from '../browser/support';
import { User } from './user';

export { expect } from '../browser/support';

export const test = base.extend<{ user: User }>({
  user: ({ page }, provide) => provide(new User(page)),
});
