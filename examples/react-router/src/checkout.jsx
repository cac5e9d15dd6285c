import { useState } from 'react';
import { Link, useBlocker, useNavigate, useSearchParams } from 'react-router';
import { StackHeader, StackOutlet, StackProvider, useScreenState, useStack } from 'stackway';
import { browserHistory } from 'stackway/history';

function Address() {
  const { push } = useStack();
  const [street, setStreet] = useScreenState('street', '');
  return (
    <div className="step">
      <label>
        Street
        <input value={street} onChange={(event) => setStreet(event.target.value)} />
      </label>
      <button onClick={() => push('delivery', { street })}>Choose delivery</button>
    </div>
  );
}

function Delivery({ street }) {
  const { push } = useStack();
  return (
    <div className="step">
      <button onClick={() => push('review', { street, days: 1 })}>Next day</button>
      <button onClick={() => push('review', { street, days: 5 })}>Within a week</button>
    </div>
  );
}

function Review({ street, days }) {
  const { popToRoot } = useStack();
  const navigate = useNavigate();

  function order() {
    // `popToRoot` finishes the later steps, so history can't bring them back to order again.
    popToRoot();
    navigate('/orders');
  }

  return (
    <div className="step">
      <p>
        To {street}, {days === 1 ? 'tomorrow' : `in ${days} days`}.
      </p>
      <button onClick={order}>Place order</button>
      <Link to="/orders">See earlier orders</Link>
    </div>
  );
}

/** React Router's own blocker. Steps of the wizard keep the path, so it lets them pass. */
function GiftNote() {
  const [note, setNote] = useState('');
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      note !== '' && currentLocation.pathname !== nextLocation.pathname,
  );
  return (
    <div className="step">
      <label>
        Note
        <input value={note} onChange={(event) => setNote(event.target.value)} />
      </label>
      {blocker.state === 'blocked' && (
        <p role="alert">
          Your note will be lost. <button onClick={() => blocker.reset()}>Stay</button>{' '}
          <button onClick={() => blocker.proceed()}>Leave</button>
        </p>
      )}
    </div>
  );
}

const screens = { address: Address, delivery: Delivery, review: Review };

export function Checkout() {
  const [query, setQuery] = useSearchParams();
  return (
    <>
      <h1>Checkout</h1>
      <p>
        Prices are in {query.get('currency') ?? 'EUR'}.{' '}
        <button onClick={() => setQuery({ currency: 'USD' }, { replace: true })}>Use USD</button>
      </p>
      <StackProvider
        screens={screens}
        initial="address"
        plugins={[browserHistory({ mode: 'state' })]}
      >
        <div className="card">
          <StackHeader title="Your order" />
          <StackOutlet />
        </div>
      </StackProvider>
      <GiftNote />
    </>
  );
}
