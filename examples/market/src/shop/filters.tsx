import { useScreen } from 'stackway';
import { CATEGORIES, type Good } from '../../model';

export interface Filters {
  category?: string;
  sort?: string;
}

const SORTS = [
  { label: 'Featured', value: undefined, sign: 0 },
  { label: 'Lowest price', value: 'cheap', sign: 1 },
  { label: 'Highest price', value: 'dear', sign: -1 },
];

export function applyFilters(goods: Good[], { category, sort }: Filters) {
  const sign = SORTS.find(({ value }) => value === sort)?.sign ?? 0;
  return goods
    .filter((good) => !category || good.category === category)
    .sort((a, b) => sign * (a.cents - b.cents));
}

export function FilterBar({ category, sort, count }: Filters & { count: number }) {
  const { setParams } = useScreen('catalog');
  // Each change is a Back step, and is in the address.
  const filter = (change: Filters) => setParams(change, { push: true });

  return (
    <div className="grid gap-3 px-4 pt-3 pb-1">
      <div role="group" aria-label="Category" className="flex flex-wrap gap-1.5">
        {[undefined, ...CATEGORIES].map((each) => (
          <button
            key={each ?? ''}
            aria-pressed={each === category}
            onClick={() => filter({ category: each })}
            className="min-h-9 grow cursor-pointer rounded-full bg-raised px-2.5 text-sm font-medium outline-offset-2 aria-pressed:bg-ink aria-pressed:text-paper"
          >
            {each ?? 'All'}
          </button>
        ))}
      </div>
      <div className="flex items-center justify-between text-sm">
        <p role="status" className="text-muted">
          {count.toLocaleString('en')} goods
        </p>
        <select
          aria-label="Sort"
          value={sort ?? ''}
          onChange={(event) => filter({ sort: event.target.value || undefined })}
          className="min-h-8 bg-paper text-end font-medium"
        >
          {SORTS.map(({ label, value = '' }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}
