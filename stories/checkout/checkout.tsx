import { useState } from 'react';
import { StackHeader, StackOutlet, StackProvider } from 'stackway';
import { createStackHooks, defineScreen } from 'stackway';
import { z } from 'zod';
import { Button, Choice, Field, Icon, wait } from '../support';
import { useForm } from './use-form';
import './checkout.css';

const addressSchema = z.object({
  name: z.string().trim().min(1, 'Enter the name on the door.'),
  street: z.string().trim().min(1, 'Enter a street and number.'),
  postcode: z.string().regex(/^\d{4,5}$/, 'Enter four or five digits.'),
});
const cardSchema = z.object({
  card: z.string().regex(/^(\d{4} ?){4}$/, 'Enter the 16 digits on the card.'),
  expiry: z.string().regex(/^(0[1-9]|1[0-2])\/\d\d$/, 'Write it as 08/31.'),
  code: z.string().regex(/^\d{3}$/, 'Enter three digits.'),
});

const GOODS_EUROS = 64;
const COURIERS = [
  { name: 'Standard', arrives: 'In three to five days', euros: 4 },
  { name: 'Express', arrives: 'Tomorrow, before noon', euros: 11 },
];

interface Order {
  address: z.infer<typeof addressSchema>;
  courier: (typeof COURIERS)[number];
}

const screens = {
  address: defineScreen(Address, { title: 'Address' }),
  // `validate` holds however the step is reached: by a push, a URL or a restore.
  delivery: defineScreen(Delivery, {
    title: 'Delivery',
    validate: z.object({ address: addressSchema }),
  }),
  payment: defineScreen(Payment, { title: 'Payment' }),
  // The stack waits in phase 'pending' while the card is charged. There is no way back from there.
  receipt: defineScreen(Receipt, {
    title: 'Receipt',
    allowBack: false,
    beforeEnter: () => wait(700),
  }),
};

const { useStack, useTransitionState } = createStackHooks<typeof screens>();

export function Checkout() {
  return (
    <StackProvider screens={screens} initial="address" swipeBack={{ mouse: true }}>
      <div className="card">
        <StackHeader>
          <Progress />
        </StackHeader>
        <StackOutlet />
      </div>
    </StackProvider>
  );
}

function Progress() {
  const { depth } = useStack();
  const steps = Object.keys(screens).length;
  return (
    <div
      className="checkout-progress"
      role="progressbar"
      aria-label="Checkout"
      aria-valuenow={depth}
      aria-valuemax={steps}
      aria-valuetext={`Step ${depth} of ${steps}`}
    >
      <div style={{ width: `${(100 * depth) / steps}%` }} />
    </div>
  );
}

function Address() {
  const { push } = useStack();
  const { form, field } = useForm(addressSchema, (address) => push('delivery', { address }));

  return (
    <form className="body" {...form}>
      <Field label="Full name" defaultValue="Ines Moreau" {...field('name')} />
      <Field label="Street" defaultValue="14 Rue des Tanneurs" {...field('street')} />
      <Field label="Postcode" inputMode="numeric" {...field('postcode')} />
      <Button type="submit">Continue to delivery</Button>
    </form>
  );
}

function Delivery({ address }: Pick<Order, 'address'>) {
  const [courier, setCourier] = useState(COURIERS[0]!);
  const { push } = useStack();

  return (
    <div className="body">
      <fieldset className="choices">
        <legend>To {address.street}</legend>
        {COURIERS.map((each) => (
          <Choice
            key={each.name}
            name="courier"
            label={each.name}
            detail={each.arrives}
            end={<b>€{each.euros}</b>}
            checked={each === courier}
            onChange={() => setCourier(each)}
          />
        ))}
      </fieldset>
      <Button onClick={() => push('payment', { address, courier })}>Continue to payment</Button>
    </div>
  );
}

function Payment(order: Order) {
  const { push } = useStack();
  const isPaying = useTransitionState().phase === 'pending';
  const { form, field } = useForm(cardSchema, () => isPaying || push('receipt', order));

  return (
    <form className="body" {...form}>
      <Field
        label="Card number"
        hint="A test card. Nothing is charged."
        defaultValue="4242 4242 4242 4242"
        autoComplete="cc-number"
        dir="ltr"
        {...field('card')}
      />
      <div className="inline">
        <Field label="Expiry" defaultValue="08/31" autoComplete="cc-exp" {...field('expiry')} />
        <Field label="Security code" defaultValue="123" autoComplete="cc-csc" {...field('code')} />
      </div>
      <Button type="submit" aria-disabled={isPaying}>
        <Icon name="lock" size={18} />
        {isPaying ? 'Paying…' : `Pay €${GOODS_EUROS + order.courier.euros}`}
      </Button>
    </form>
  );
}

function Receipt({ address, courier }: Order) {
  const { reset } = useStack();
  return (
    <div className="body centred">
      <span className="emblem">
        <Icon name="check" size={28} />
      </span>
      <div>
        <h2>Thank you, {address.name}</h2>
        <p className="muted">{courier.arrives}</p>
      </div>
      <dl className="facts">
        <dt>Stoneware teapot</dt>
        <dd>€{GOODS_EUROS}</dd>
        <dt>{courier.name} delivery</dt>
        <dd>€{courier.euros}</dd>
        <dt>Paid</dt>
        <dd>
          <b>€{GOODS_EUROS + courier.euros}</b>
        </dd>
      </dl>
      <Button tone="secondary" onClick={() => reset('address', { transition: 'fade' })}>
        New order
      </Button>
    </div>
  );
}
