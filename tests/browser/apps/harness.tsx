import 'stackway/styles.css';
import { useRef, useState, type PointerEvent } from 'react';
import { mount } from '../support/mount';

/** Reports how each touch ended, with the distance and time that the page saw. */
function TouchPad() {
  const start = useRef({ x: 0, time: 0 });
  const [report, setReport] = useState('untouched');

  function begin(event: PointerEvent) {
    start.current = { x: event.clientX, time: event.timeStamp };
  }

  function finish(event: PointerEvent) {
    const distance = Math.round(event.clientX - start.current.x);
    const time = Math.round(event.timeStamp - start.current.time);
    setReport(`${event.pointerType}: ${distance} px in ${time} ms`);
  }

  return (
    <main
      style={{ height: '100%', touchAction: 'none' }}
      onPointerDown={begin}
      onPointerUp={finish}
      onPointerCancel={() => setReport('cancelled')}
    >
      {report}
    </main>
  );
}

mount(<TouchPad />);
