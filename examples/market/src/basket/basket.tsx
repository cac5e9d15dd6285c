import { StackLink } from 'stackway';
import { basket, useStore } from '../data/stores';
import { Actions } from '../ui/actions';
import { Icon } from '../ui/icon';
import { Lines } from '../ui/lines';
import { Notice, ToTheShop } from '../ui/notices';

export function Basket() {
  const lines = useStore(basket);
  if (!lines.length) {
    return (
      <Notice icon="basket" title="Your basket is empty" action={<ToTheShop />}>
        What you add will wait for you here.
      </Notice>
    );
  }

  return (
    <>
      <div className="column">
        <Lines
          lines={lines}
          action={(line) => (
            <button
              aria-label={`Remove ${line.good.name}, ${line.size}`}
              className="-ms-2 cursor-pointer rounded-lg p-2 text-muted"
              onClick={() => basket.set(lines.filter((each) => each !== line))}
            >
              <Icon name="remove" />
            </button>
          )}
        />
      </div>
      <Actions>
        <StackLink to="checkout" className="button primary">
          Check out
        </StackLink>
      </Actions>
    </>
  );
}
