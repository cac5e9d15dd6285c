import { useSuspenseQuery } from '@tanstack/react-query';
import { StackLink } from 'stackway';
import { totalOf } from '../../model';
import { orderQuery, ordersQuery } from '../data/api';
import { Lines } from '../ui/lines';
import { money } from '../ui/money';
import { Picture } from '../ui/picture';

export function Orders() {
  const { data } = useSuspenseQuery(ordersQuery());
  return (
    <ul className="mx-auto max-w-2xl py-2">
      {data.map(({ id, lines, delivery }) => (
        <li key={id}>
          <StackLink to="order" params={{ id }} className="row rounded-xl">
            <Picture good={lines[0].good} className="size-16 rounded-xl" />
            <span className="me-auto font-medium">Order {id}</span>
            {money(totalOf(lines, delivery.speed))}
          </StackLink>
        </li>
      ))}
    </ul>
  );
}

export function Order({ id }: { id: number }) {
  const { lines, delivery } = useSuspenseQuery(orderQuery(id)).data;
  return (
    <div className="column">
      <div className="rounded-2xl bg-tint p-4">
        <h2 className="font-serif text-xl font-semibold">Thank you. It is on its way</h2>
        <p>
          To {delivery.name}, {delivery.street}, {delivery.town}
        </p>
      </div>
      <Lines lines={lines} speed={delivery.speed} />
    </div>
  );
}
