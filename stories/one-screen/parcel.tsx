import { StackHeader, useStack } from 'stackway';
import { Button, Icon, List, Row } from '../support';

const STAGES = [
  { name: 'Packed', detail: 'Rotterdam, Monday 16:40' },
  { name: 'Sorted', detail: 'Antwerp, Tuesday 5:12' },
  { name: 'Out for delivery', detail: 'Ghent, Tuesday 8:55' },
  { name: 'Delivered', detail: 'Ghent, Tuesday 11:20' },
];

export interface ParcelProps {
  number: string;
  /** How many of the four stages are behind it. */
  stage: number;
}

/** One screen of a larger app. It needs a stack for its header and for `push`. */
export function Parcel({ number, stage }: ParcelProps) {
  const { push } = useStack();
  const passed = STAGES.slice(0, stage).reverse();

  return (
    <>
      <StackHeader title={`Parcel ${number}`} />
      <div className="body centred">
        <span className="emblem">
          <Icon name="archive" size={26} />
        </span>
        <h2>{passed[0]?.name}</h2>
        <Button tone="secondary" onClick={() => push('help', { number })}>
          Get help
        </Button>
      </div>
      <List>
        {passed.map(({ name, detail }) => (
          <Row key={name} title={name} detail={detail} start={<Icon name="check" />} />
        ))}
      </List>
    </>
  );
}
