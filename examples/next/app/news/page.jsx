import { notFound, redirect } from 'next/navigation';
import { StackHeader, StackLink, StackOutlet, StackProvider } from 'stackway';

const releases = { spring: 'Notebooks can be shared.' };

// Stands for a database, so what it serves streams in after the rest of the page.
async function findRelease(name) {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return releases[name];
}

async function Release({ name }) {
  const text = await findRelease(name);
  if (name === 'prices') redirect('/pricing');
  return <p className="step">{text ?? notFound()}</p>;
}

async function Teaser({ name }) {
  return <button>Read: {await findRelease(name)}</button>;
}

// Server Components are the screens, and the child of a link.
const screens = {
  list: (
    <div className="step">
      <StackLink to="spring" asChild>
        <Teaser name="spring" />
      </StackLink>
      <StackLink to="withdrawn">A withdrawn release</StackLink>
      <StackLink to="prices">New prices</StackLink>
    </div>
  ),
  spring: <Release name="spring" />,
  withdrawn: <Release name="withdrawn" />,
  prices: <Release name="prices" />,
};

export const dynamic = 'force-dynamic';

export default function News() {
  return (
    <>
      <h1>News</h1>
      <StackProvider screens={screens} initial="list">
        <div className="card">
          <StackHeader title="Releases" />
          <StackOutlet />
        </div>
      </StackProvider>
    </>
  );
}
