import { useMutation } from '@tanstack/react-query';
import { use, useState, type FormEvent, type ReactNode } from 'react';
import { defineScreen, useLeaveGuard, useStack } from 'stackway';
import { SPEEDS, totalOf } from '../../model';
import { placeOrder, queryClient } from '../data/api';
import { basket, useStore } from '../data/stores';
import { Actions } from '../ui/actions';
import { Choices, Field } from '../ui/fields';
import { Lines } from '../ui/lines';
import { money } from '../ui/money';
import { Draft } from './draft';

export const steps = {
  address: defineScreen(Address, { title: 'Address' }),
  delivery: defineScreen(Speed, { title: 'Delivery' }),
  payment: defineScreen(Payment, { title: 'Payment' }),
};

function Form(props: { button: string; onSubmit(): void; children: ReactNode }) {
  function submit(event: FormEvent) {
    event.preventDefault();
    props.onSubmit();
  }
  return (
    <form onSubmit={submit}>
      <div className="column">{props.children}</div>
      <Actions>
        <button className="button primary">{props.button}</button>
      </Actions>
    </form>
  );
}

function Address() {
  const { draft, change } = use(Draft);
  const { push } = useStack();
  const field = (key: keyof typeof draft, label: string, autoComplete: string) => (
    <Field
      label={label}
      autoComplete={autoComplete}
      value={draft[key]}
      onChange={(event) => change({ [key]: event.target.value })}
    />
  );
  return (
    <Form button="Continue" onSubmit={() => push('delivery')}>
      {field('name', 'Name', 'name')}
      {field('street', 'Street', 'address-line1')}
      {field('town', 'Town', 'address-level2')}
    </Form>
  );
}

function Speed() {
  const { draft, change } = use(Draft);
  const { push } = useStack();
  const options = SPEEDS.map(({ name, days, cents }) => ({
    name,
    detail: `${days} · ${cents ? money(cents) : 'free'}`,
  }));
  return (
    <Form button="Continue" onSubmit={() => push('payment')}>
      <Choices
        legend={`To ${draft.street}, ${draft.town}`}
        options={options}
        value={draft.speed}
        onChange={(speed) => change({ speed })}
      />
    </Form>
  );
}

function Payment() {
  const { draft } = use(Draft);
  const { push } = useStack();
  const lines = useStore(basket);
  const [card, setCard] = useState('');

  const { mutate, isPending, isError } = useMutation({
    mutationFn: () => placeOrder({ lines, delivery: draft }),
    async onSuccess({ id }) {
      // `order` is a screen of the account tab, so the checkout closes and that tab shows.
      // `force` skips the leave guards and finishes the checkout, so history can't bring it back.
      await push('order', { id }, { force: true }).finished;
      basket.set([]);
    },
  });

  // If the shopper went back during a payment, the `push` above would do nothing.
  useLeaveGuard(() => false, isPending);

  return (
    <Form
      button={isPending ? 'Paying…' : `Pay ${money(totalOf(lines, draft.speed))}`}
      // The client knows of a payment at once, and `isPending` only by the next render.
      onSubmit={() => queryClient.isMutating() || mutate()}
    >
      <Lines lines={lines} speed={draft.speed} />
      <Field
        label="Card number"
        placeholder="Any digits will do"
        inputMode="numeric"
        autoComplete="cc-number"
        value={card}
        onChange={(event) => setCard(event.target.value)}
      />
      <p role="alert" className="text-accent">
        {isError && 'The order did not go through, and nothing was charged. Please try again.'}
      </p>
    </Form>
  );
}
