import { useScreen, useScreenState } from 'stackway';
import { SIZES, type Good } from '../../model';
import { addToBasket } from '../data/stores';
import { Actions } from '../ui/actions';
import { Choices, Field } from '../ui/fields';
import { money } from '../ui/money';

export function Options({ good }: { good: Good }) {
  const { close } = useScreen('options');
  const [size, setSize] = useScreenState('size', SIZES[1]);
  const [count, setCount] = useScreenState('count', '1');

  // After a reload nothing awaits the result, so the sheet does the adding itself.
  // `close` finishes the sheet, so Forward can't bring it back to add the line again.
  function add() {
    const line = { good, size, count: Number(count) };
    addToBasket(line);
    close(line);
  }

  return (
    <form action={add}>
      <div className="column">
        <Choices
          legend="Size"
          options={SIZES.map((name) => ({ name }))}
          value={size}
          onChange={setSize}
        />
        <Field
          label="Quantity"
          type="number"
          min={1}
          max={20}
          value={count}
          onChange={(event) => setCount(event.target.value)}
        />
      </div>
      <Actions>
        <button className="button primary">Add for {money(good.cents * Number(count))}</button>
      </Actions>
    </form>
  );
}
