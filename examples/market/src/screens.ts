import { defineScreen } from 'stackway';
import { accountScreens } from './account/screens';
import { SignIn } from './account/sign-in';
import { basketScreens } from './basket/screens';
import { Checkout, Discard } from './checkout/checkout';
import { steps } from './checkout/steps';
import { basket } from './data/stores';
import { Home } from './home';
import { shopScreens } from './shop/screens';
import { Missing } from './ui/notices';

/** The outermost stack. What is pushed here covers the tab bar. */
export const screens = {
  home: defineScreen(Home, { wrapper: null }),
  checkout: defineScreen(Checkout, { wrapper: null, beforeEnter: () => basket.get().length > 0 }),
  discard: defineScreen(Discard, { modal: 'dialog', title: 'Leave checkout?' }).returns<boolean>(),
  signIn: defineScreen(SignIn, { modal: 'adaptive', title: 'Sign in' }),
  missing: defineScreen(Missing, { title: 'Not found' }),
};

// From here on, every name, param, result and route in the app is checked.
declare module 'stackway' {
  interface Register {
    screens: typeof screens;
    stacks: {
      shop: typeof shopScreens;
      basket: typeof basketScreens;
      account: typeof accountScreens;
      steps: typeof steps;
    };
  }
}
