import { useState } from 'react';
import {
  StackHeader,
  StackLink,
  defineScreen,
  useLeaveGuard,
  useScreen,
  useScreenData,
  useScreenState,
  useStack,
} from 'stackway';

/** What a test sets before the page loads, and what it reads back. */
export const probe = Object.assign(window, { loads: [], options: window.options ?? {} });

/** Shared by the browser's tabs, as a session cookie is. */
export const session = {
  user: () => localStorage.getItem('user'),
  signIn: (name) => localStorage.setItem('user', name),
  signOut: () => localStorage.removeItem('user'),
};

/** A request that lasts until the test calls `answer`. */
const askServer = () => new Promise((resolve) => (probe.answer = resolve));

const onSubmit = (handler) => (event) => {
  event.preventDefault();
  handler();
};

function Field({ label, value, onChange, ...props }) {
  return (
    <label style={{ display: 'block' }}>
      {label} <input {...props} value={value} onChange={(event) => onChange(event.target.value)} />
    </label>
  );
}

function Draft({ label }) {
  const [text, setText] = useScreenState(label, '');
  return <Field label={label} value={text} onChange={setText} />;
}

const OFFERED = ['note', 'order', 'payment', 'upload', 'comment', 'checkout', 'results', 'account'];

function Home() {
  const { push } = useStack();
  const [answer, setAnswer] = useState('none');
  const rename = async (id) => setAnswer((await push('rename', { id }).result) ?? 'none');
  return (
    <>
      <StackHeader title="Home" />
      <Draft label="Search" />
      {OFFERED.map((name) => (
        <button key={name} onClick={() => void push(name)}>
          Open {name}
        </button>
      ))}
      <button onClick={() => rename(1)}>Rename 1</button>
      <button onClick={() => rename(2)}>Rename 2</button>
      <p role="status">{answer}</p>
      {[1, 2, 3].map((id) => (
        <StackLink key={id} to="product" params={{ id }} style={{ display: 'block' }}>
          Product {id}
        </StackLink>
      ))}
    </>
  );
}

function Note() {
  const { pop, push } = useStack();
  async function check() {
    await askServer();
    probe.outcome = await push('message', { id: 1 }).outcome;
  }
  return (
    <>
      <StackHeader title="Note" />
      <Draft label="Text" />
      <button onClick={() => pop()}>Leave</button>
      <button onClick={check}>Check</button>
      <button onClick={() => push('account')}>Open account</button>
    </>
  );
}

function Comment() {
  const { dismiss } = useStack();
  return (
    <>
      <StackHeader title="Comment" />
      <Draft label="Text" />
      <button onClick={() => dismiss()}>Not now</button>
    </>
  );
}

function Rename() {
  const { close } = useScreen();
  const [name, setName] = useScreenState('name', '');
  return (
    <form onSubmit={onSubmit(() => close(name))}>
      <StackHeader title="Rename" />
      <Field label="Name" value={name} onChange={setName} />
    </form>
  );
}

function submitOnF2({ key, currentTarget }) {
  if (key === 'F2') currentTarget.requestSubmit();
}

function Order() {
  const { pop, push } = useStack();
  const { close } = useScreen();
  // Form libraries call their handler after a validation that takes a few microtasks.
  const validateAndPop = () => Promise.resolve().then(() => pop());
  return (
    <>
      <StackHeader title="Order" />
      <form onSubmit={onSubmit(pop)} onKeyDown={submitOnF2}>
        <Draft label="Item" />
        <button>Submit</button>
      </form>
      <form onSubmit={onSubmit(validateAndPop)} onKeyDown={submitOnF2}>
        <button>Validate and submit</button>
      </form>
      <form action={() => void pop()}>
        <button>Run action</button>
      </form>
      <button onClick={() => close()}>Save</button>
      <button onClick={() => pop()}>Leave</button>
      <button onClick={() => askServer().then(() => pop())}>Send</button>
      <button onClick={() => push('confirm', { total: '€75' })}>Continue</button>
    </>
  );
}

function Confirm({ total }) {
  const { popToRoot } = useStack();
  return (
    <>
      <StackHeader title={`Pay ${total}`} />
      <button onClick={() => popToRoot()}>Place order</button>
    </>
  );
}

const inFours = (text) => text.replace(/\D/g, '').replace(/(\d{4})(?=\d)/g, '$1 ');

function Payment() {
  const { push } = useStack();
  const [form, setForm] = useScreenState('form', { holder: '', password: '', card: '', code: '' });
  const [isShown, setShown] = useState(false);
  const bind = (key, format = String) => ({
    value: form[key],
    onChange: (text) => setForm((old) => ({ ...old, [key]: format(text) })),
  });
  return (
    <>
      <StackHeader title="Payment" />
      <Field label="Holder" {...bind('holder')} />
      <Field label="Password" type={isShown ? 'text' : 'password'} {...bind('password')} />
      <Field label="Card" autoComplete="cc-number" {...bind('card', inFours)} />
      <Field label="Code" autoComplete="one-time-code" {...bind('code')} />
      <button onClick={() => setShown(true)}>Show</button>
      <button onClick={() => push('review', form)}>Review</button>
    </>
  );
}

function Review({ password }) {
  return (
    <>
      <StackHeader title="Review" />
      <p role="status">{password}</p>
    </>
  );
}

function Upload() {
  const [form, setForm] = useScreenState('form', { caption: '', file: null });
  const [, setPreview] = useScreenState('preview', '');
  const patch = (part) => setForm({ ...form, ...part });
  return (
    <>
      <StackHeader title="Upload" />
      <Field label="Caption" value={form.caption} onChange={(caption) => patch({ caption })} />
      <input type="file" aria-label="File" onChange={(e) => patch({ file: e.target.files[0] })} />
      <p role="status">{form.file === null ? 'No file' : form.file.name}</p>
      <button onClick={() => setPreview('x'.repeat(300_000))}>Add preview</button>
      <button onClick={() => setPreview('')}>Remove preview</button>
    </>
  );
}

function Checkout() {
  const { leaveFor, popToRoot } = useStack();
  const [address, setAddress] = useScreenState('address', '');
  useLeaveGuard(() => false, address !== '');
  return (
    <>
      <StackHeader title="Checkout" />
      <Field label="Address" value={address} onChange={setAddress} />
      <button onClick={() => leaveFor('/safe-other')}>Go to the bank</button>
      <button onClick={() => popToRoot({ force: true })}>Done</button>
    </>
  );
}

function Account() {
  const { push, revalidate } = useStack();
  function signOut() {
    session.signOut();
    revalidate();
  }
  return (
    <>
      <StackHeader title="Account" />
      <Draft label="Bio" />
      <button onClick={() => push('note')}>Open note</button>
      <button onClick={() => revalidate()}>Refresh</button>
      <button onClick={signOut}>Sign out</button>
    </>
  );
}

function SignIn() {
  const { replace, revalidate } = useStack();
  const [name, setName] = useState('');
  function signIn() {
    session.signIn(name);
    revalidate();
    replace('account');
  }
  return (
    <form onSubmit={onSubmit(signIn)}>
      <StackHeader title="Sign in" />
      <Field label="User" value={name} onChange={setName} />
    </form>
  );
}

function Message({ id, to = 'nobody' }) {
  return <StackHeader title={`Message ${id} to ${to}`} />;
}

function Results({ q = '' }) {
  const { setParams } = useScreen();
  return (
    <>
      <StackHeader title="Results" />
      <Field label="Text" value={q} onChange={(text) => setParams({ q: text })} />
    </>
  );
}

function Product() {
  return <StackHeader title={useScreenData()} />;
}

function loadProduct({ id }) {
  return `Product ${id}, load ${probe.loads.push(id)}`;
}

export const screens = {
  home: Home,
  note: Note,
  comment: defineScreen(Comment, { modal: true }),
  rename: defineScreen(Rename, { modal: true }),
  order: Order,
  confirm: Confirm,
  payment: Payment,
  review: Review,
  upload: Upload,
  checkout: Checkout,
  account: Account,
  signIn: SignIn,
  message: Message,
  results: Results,
  product: defineScreen(Product, { load: loadProduct }),
};
