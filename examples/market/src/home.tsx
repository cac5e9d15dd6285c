import { StackSplit, StackTabs, useTabs } from 'stackway';
import { accountScreens } from './account/screens';
import { basketScreens } from './basket/screens';
import { basket, useStore } from './data/stores';
import { shopScreens } from './shop/screens';
import { Icon } from './ui/icon';
import { Notice } from './ui/notices';

const LABELS = { shop: 'Shop', basket: 'Basket', account: 'Account' };

export function Home() {
  const placeholder = (
    <Notice icon="shop" title="Things for the home">
      Choose one from the list to see it here.
    </Notice>
  );
  return (
    <StackTabs
      aria-label="Sections"
      backBehavior="initial"
      list={<TabBar />}
      tabs={{
        shop: {
          label: LABELS.shop,
          screens: shopScreens,
          initial: 'catalog',
          children: <StackSplit minWidth={800} listWidth={400} placeholder={placeholder} />,
        },
        basket: { label: LABELS.basket, screens: basketScreens, initial: 'basket' },
        account: { label: LABELS.account, screens: accountScreens, initial: 'account' },
      }}
    />
  );
}

/** At the bottom of a phone, and at the top of a wider window. */
function TabBar() {
  const { ids, listProps, tabProps } = useTabs<keyof typeof LABELS>();
  const count = useStore(basket).reduce((sum, line) => sum + line.count, 0);
  return (
    <div className="flex items-center border-t border-line pb-[env(safe-area-inset-bottom)] md:order-last md:border-t-0 md:border-b md:px-4 md:py-2">
      <p className="me-auto hidden font-serif text-2xl font-semibold md:block">Market</p>
      <div {...listProps} className="flex flex-1 md:flex-none md:gap-1">
        {ids.map((id) => (
          <button
            key={id}
            {...tabProps(id)}
            className="relative flex flex-1 cursor-pointer flex-col items-center gap-0.5 rounded-xl py-2 text-xs font-medium text-muted -outline-offset-2 aria-selected:text-accent md:flex-row md:gap-2 md:px-4 md:text-base md:aria-selected:bg-tint"
          >
            <Icon name={id} />
            {LABELS[id]}{' '}
            {id === 'basket' && count > 0 && (
              <span className="absolute start-1/2 top-1 ms-2 min-w-4.5 rounded-full bg-accent px-1 text-xs/4.5 text-paper md:static md:ms-0">
                {count}
              </span>
            )}
          </button>
        ))}
      </div>
    </div>
  );
}
