import { useState } from 'react';
import { StackHeader, StackLink, StackOutlet, StackProvider } from 'stackway';
import { createStackHooks, defineScreen, lazyScreen } from 'stackway';
import { Icon, List, Row, wait } from '../support';
import './lazy.css';

/** A slow network, on which the first `failures` attempts fail. An app passes `() => import(…)`. */
function slowImport(failures = 0) {
  return async () => {
    await wait(900);
    if (failures-- > 0) throw new Error('The connection dropped (on purpose, in this story).');
    return import('./report');
  };
}

// A function, so that each run of the story starts with nothing loaded.
const createScreens = () => ({
  reports: defineScreen(Reports, { title: 'Reports' }),
  orders: lazyScreen(slowImport(), { title: 'Orders', fallback: <Skeleton /> }),
  visits: lazyScreen(slowImport(), { title: 'Visits' }),
  refunds: lazyScreen(slowImport(1), { title: 'Refunds' }),
});

type Screens = ReturnType<typeof createScreens>;

const { useStack } = createStackHooks<Screens>();
const Link = StackLink<Screens>;

export function LazyScreens() {
  const [screens] = useState(createScreens);
  return (
    <StackProvider screens={screens} initial="reports" swipeBack={{ mouse: true }}>
      <StackOutlet />
    </StackProvider>
  );
}

const ORDERS = { unit: 'orders', values: [84, 96, 71, 108, 142, 165, 58] };
const VISITS = { unit: 'visits', values: [610, 742, 588, 803, 915, 990, 472] };
const REFUNDS = { unit: 'refunds', values: [6, 3, 4, 2, 5, 7, 2] };

function Reports() {
  const { push } = useStack();
  const chart = <Icon name="chart" />;
  return (
    <>
      <StackHeader />
      <List>
        <Row
          title="Orders"
          detail="Shows a skeleton while it loads"
          start={chart}
          onClick={() => push('orders', ORDERS)}
        />
        <Link to="visits" params={VISITS} asChild>
          <Row title="Visits" detail="Starts to load on hover or focus" start={chart} />
        </Link>
        <Row
          title="Refunds"
          detail="Fails once, then loads on Retry"
          start={chart}
          onClick={() => push('refunds', REFUNDS)}
        />
      </List>
    </>
  );
}

function Skeleton() {
  return (
    <>
      <StackHeader />
      <div className="body" role="status" aria-label="Loading">
        {[70, 55, 62, 48, 70, 90].map((width, index) => (
          <div key={index} className="report-skeleton" style={{ width: `${width}%` }} />
        ))}
      </div>
    </>
  );
}
