import { motion } from 'framer-motion';
import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { defineScreen, lazyScreen, StackOutlet, StackProvider, useLeaveGuard } from 'stackway';
import { useScreenData, useScreenPortal, useScreenState, useStack } from 'stackway';
import { record } from './record';

interface PageProps {
  name: string;
  /** What its buttons push. */
  next?: string;
  /** Each is 50 px high, as are the two above them. */
  rows?: number;
  children?: ReactNode;
}

function Page({ name, next = 'b', rows = 40, children }: PageProps) {
  const { push, pop } = useStack();
  const [count, setCount] = useState(0);
  const [note, setNote] = useScreenState('note', '');
  record.renders[name] = (record.renders[name] ?? 0) + 1;
  useEffect(() => {
    record.running.add(name);
    record.bump[name] = () => setCount((old) => old + 1);
    return () => void record.running.delete(name);
  }, [name]);

  return (
    <>
      <div className="row">
        <button onClick={pop}>Back</button>
        <h1>Page {name}</h1>
        <button onClick={() => push(next)}>Next</button>
      </div>
      <div className="row">
        <button onClick={() => setCount(count + 1)}>Count {count}</button>
        <input aria-label="Note" value={note} onChange={(event) => setNote(event.target.value)} />
      </div>
      {children}
      {Array.from({ length: rows }, (_, row) => (
        <div className="row" key={row}>
          <span>
            Some words in row {row} of {name}
          </span>
          <button onClick={() => push(next)}>Open {row}</button>
        </div>
      ))}
    </>
  );
}

const page = (name: string, next?: string, children?: ReactNode) =>
  function Screen(props: Partial<PageProps>) {
    return <Page {...{ name, next, children }} {...props} />;
  };

function OnMount({ does, early }: { does: 'pop' | 'replace'; early?: boolean }) {
  const { pop, replace } = useStack();
  const useSomeEffect = early ? useLayoutEffect : useEffect;
  useSomeEffect(() => void (does === 'pop' ? pop() : replace('c')), [does, pop, replace]);
  return <h1>Passing through</h1>;
}

function Guard() {
  useLeaveGuard(() => record.guard());
  return null;
}

function Menu() {
  const container = useScreenPortal();
  const style = { position: 'absolute', top: 10, left: 100, background: 'white' } as const;
  return container && createPortal(<menu style={style}>Rename</menu>, container);
}

const widgets = (
  <>
    <input className="strip" type="range" aria-label="Volume" defaultValue={0} />
    <div className="strip" data-testid="carousel">
      <div style={{ width: 2000, height: 40 }} />
    </div>
    <div className="strip" data-testid="list">
      <div style={{ height: 2000 }} />
    </div>
    <div className="strip" data-testid="opted-out" data-no-swipe="" />
    <div className="strip" data-testid="canvas" style={{ touchAction: 'none' }} />
    <p className="strip" data-testid="text">
      Words that someone may want to select
    </p>
    <a className="strip" data-testid="link" href="#linked" style={{ display: 'block' }}>
      A link
    </a>
  </>
);

const animated = (
  <>
    <motion.p
      data-testid="entrance"
      initial={{ opacity: 0 }}
      animate={{ opacity: 1 }}
      transition={{ duration: 10_000 }}
    />
    <motion.p
      data-testid="exit"
      exit={{ x: 50, opacity: 0 }}
      transition={{ x: { duration: 0 }, duration: 10_000 }}
    />
    <motion.p layoutId="badge" transition={{ duration: 10_000 }}>
      Badge
    </motion.p>
  </>
);

function Loaded() {
  return <Page name={useScreenData<string>()} />;
}

/** Watches its size, as a virtual list does. */
function watchSize(element: HTMLElement) {
  const observer = new ResizeObserver(([{ contentRect }]) =>
    record.sizes.push(`${contentRect.width}×${contentRect.height}`),
  );
  observer.observe(element);
  return () => observer.disconnect();
}

const choices = (name: string, checked: string) => (
  <>
    <title>{name}</title>
    {['Tea', 'Coffee'].map((drink) => (
      <label key={drink}>
        <input type="radio" name="drink" defaultChecked={drink === checked} />
        {drink}
      </label>
    ))}
  </>
);

const inner = { x: page('x', 'y'), y: page('y') };

export const screens = {
  a: page('a', 'b'),
  b: page('b', 'c'),
  c: page('c', 'd'),
  d: page('d', 'a'),
  titled: defineScreen(page('titled'), { title: 'Your order' }),
  plain: <p>No heading here</p>,
  form: page('form', 'b', <input aria-label="Name" autoFocus style={{ marginLeft: 200 }} />),
  fixed: page('fixed', 'b', <i data-testid="fixed" style={{ position: 'fixed', inset: 0 }} />),
  widgets: page('widgets', 'b', widgets),
  animated: page('animated', 'b', animated),
  guarded: page('guarded', 'b', <Guard />),
  menu: page('menu', 'b', <Menu />),
  passing: OnMount,
  lazy: lazyScreen(
    () => new Promise<typeof inner.x>((resolve) => (record.load = () => resolve(page('lazy')))),
    { fallback: <p>Fetching</p> },
  ),
  loaded: defineScreen(Loaded, {
    load: () => new Promise((resolve) => (record.load = () => resolve('lamp'))),
  }),
  measured: page('measured', 'b', <div className="strip" ref={watchSize} />),
  tea: page('tea', 'coffee', choices('Tea room', 'Tea')),
  coffee: page('coffee', 'b', choices('Coffee bar', 'Coffee')),
  nested: (
    <StackProvider screens={inner} initial={['x', 'y']}>
      <StackOutlet />
    </StackProvider>
  ),
};
