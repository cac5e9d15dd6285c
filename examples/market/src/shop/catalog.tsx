import { useSuspenseQuery } from '@tanstack/react-query';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo } from 'react';
import { SharedElement, StackLink, useScreenScroller } from 'stackway';
import type { Good } from '../../model';
import { goodsQuery } from '../data/api';
import { money } from '../ui/money';
import { Picture } from '../ui/picture';
import { applyFilters, FilterBar, type Filters } from './filters';

const ROW_PX = 88;

export function Catalog({ category, sort }: Filters) {
  const { data } = useSuspenseQuery(goodsQuery());
  const goods = useMemo(() => applyFilters(data, { category, sort }), [data, category, sort]);
  return (
    <>
      <FilterBar category={category} sort={sort} count={goods.length} />
      <GoodList goods={goods} />
    </>
  );
}

function GoodList({ goods }: { goods: Good[] }) {
  const scroller = useScreenScroller();
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler leaves this component be
  const list = useVirtualizer({
    count: goods.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_PX,
    overscan: 6,
  });

  return (
    <ul className="relative" style={{ height: list.getTotalSize() }}>
      {list.getVirtualItems().map(({ index, start }) => (
        <li
          key={goods[index].id}
          aria-setsize={goods.length}
          aria-posinset={index + 1}
          className="absolute inset-x-0"
          style={{ top: start }}
        >
          <GoodRow good={goods[index]} />
        </li>
      ))}
    </ul>
  );
}

function GoodRow({ good }: { good: Good }) {
  return (
    <StackLink to="product" params={{ id: good.id }} className="row">
      <SharedElement id={good.id} className="size-16 shrink-0 overflow-clip rounded-xl">
        <Picture good={good} />
      </SharedElement>
      <span className="me-auto min-w-0">
        <span className="block truncate font-medium">{good.name}</span>
        <span className="block text-sm text-muted">{good.category}</span>
      </span>
      {money(good.cents)}
    </StackLink>
  );
}
