import { mount } from '../support/mount';

/** A page with no stack, which stands for a bank or for a server's sign-out page. */
mount(
  <>
    <h1>Other site</h1>
    <a href="/safe">Return to the shop</a>
  </>,
);
