import { useState } from 'react';
import { StackHeader, StackModal, StackOutlet, StackProvider } from 'stackway';
import { createStackHooks, defineScreen } from 'stackway';
import { Icon, List, Row, useFrame } from '../support';

const MINUTES_FROM_AMSTERDAM = {
  Antwerp: 75,
  Basel: 400,
  Berlin: 350,
  Brussels: 115,
  Cologne: 160,
  Frankfurt: 235,
  Ghent: 140,
  Hamburg: 310,
  Lille: 165,
  London: 240,
  Paris: 200,
  Rotterdam: 40,
  Utrecht: 25,
};

type Station = keyof typeof MINUTES_FROM_AMSTERDAM;

const screens = {
  trip: defineScreen(Trip, { title: 'Trains from Amsterdam' }),
  station: defineScreen(StationPicker, { title: 'Destination', modal: true }).returns<Station>(),
};

const { useStack, useScreen } = createStackHooks<typeof screens>();

export function PickerSheet({ snapPoints }: { snapPoints: number[] }) {
  return (
    <StackProvider screens={screens} initial="trip">
      <StackOutlet />
      <StackModal variant="sheet" snapPoints={snapPoints} container={useFrame()} />
    </StackProvider>
  );
}

const clock = (minutes: number) => new Date(minutes * 60_000).toISOString().slice(11, 16);
const length = (minutes: number) => `${Math.floor(minutes / 60)} h ${minutes % 60} min`;

function Trip() {
  const [station, setStation] = useState<Station>('Paris');
  const { push } = useStack();
  const minutes = MINUTES_FROM_AMSTERDAM[station];

  async function pick() {
    // The result is `undefined` if the sheet is dragged away or closed.
    const picked = await push('station', { current: station }).result;
    if (picked) setStation(picked);
  }

  return (
    <>
      <StackHeader />
      <Row
        title={`To ${station}`}
        detail="Change destination"
        start={<Icon name="pin" />}
        onClick={pick}
      />
      <h2 className="caption">Departures today</h2>
      <List>
        {[610, 735, 850, 975, 1090].map((departure, index) => (
          <Row
            key={departure}
            title={`${clock(departure)} – ${clock(departure + minutes)}`}
            detail={`Direct · Platform ${15 - (index % 3)}`}
            end={<span className="badge">€{Math.round(minutes / 4) + 5 * (index % 4)}</span>}
          />
        ))}
      </List>
    </>
  );
}

function StationPicker({ current }: { current: Station }) {
  const { close } = useScreen('station');
  const stations = Object.entries(MINUTES_FROM_AMSTERDAM) as [Station, number][];

  return (
    <>
      <StackHeader />
      <List>
        {stations.map(([name, minutes]) => (
          <Row
            key={name}
            title={name}
            aria-current={name === current}
            end={
              name === current ? <Icon name="check" /> : <small dir="ltr">{length(minutes)}</small>
            }
            onClick={() => close(name)}
          />
        ))}
      </List>
    </>
  );
}
