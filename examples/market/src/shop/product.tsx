import { useSuspenseQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { SharedElement, StackFooter, StackLink, useStack } from 'stackway';
import type { Good, Line } from '../../model';
import { productQuery } from '../data/api';
import { money } from '../ui/money';
import { Picture } from '../ui/picture';

export function Product({ id }: { id: number }) {
  const { about, related, ...good } = useSuspenseQuery(productQuery(id)).data;
  const { push } = useStack();
  const [added, setAdded] = useState<Line>();

  async function choose() {
    const line = await push('options', { good }).result;
    if (line) setAdded(line);
  }

  return (
    <>
      <article className="@container mx-auto grid max-w-4xl gap-8 p-4 md:p-8">
        <div className="grid items-center gap-5 @xl:grid-cols-2 @xl:gap-8">
          <SharedElement id={id} className="aspect-square overflow-clip rounded-3xl">
            <Picture good={good} />
          </SharedElement>
          <div className="grid gap-2">
            <p className="text-sm font-medium text-accent">{good.category}</p>
            <h2 className="font-serif text-3xl font-semibold">{good.name}</h2>
            <p className="text-muted">{about}</p>
          </div>
        </div>
        <Related goods={related} />
      </article>

      <StackFooter className="flex items-center gap-4">
        <p className="text-xl font-semibold">{money(good.cents)}</p>
        <p role="status" className="me-auto text-sm">
          {added && (
            <StackLink to="basket" className="text-accent underline">
              {added.count} added to your basket
            </StackLink>
          )}
        </p>
        <button className="button primary shrink-0" onClick={choose}>
          Choose options
        </button>
      </StackFooter>
    </>
  );
}

function Related({ goods }: { goods: Good[] }) {
  return (
    <section className="grid gap-3">
      <h2 className="font-semibold">In the same glaze</h2>
      <ul className="grid grid-cols-2 gap-4 @xl:grid-cols-4">
        {goods.map((good) => (
          <li key={good.id}>
            <StackLink
              to="product"
              params={{ id: good.id }}
              className="grid gap-2 rounded-2xl text-sm"
            >
              <SharedElement id={good.id} className="aspect-square overflow-clip rounded-2xl">
                <Picture good={good} />
              </SharedElement>
              {good.name}
            </StackLink>
          </li>
        ))}
      </ul>
    </section>
  );
}
