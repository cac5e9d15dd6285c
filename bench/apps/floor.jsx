// The least that slides: React and two `element.animate` calls. It hides nothing, moves no focus,
// makes nothing inert and can't be interrupted.
import { memo, useLayoutEffect, useRef, useState } from 'react';
import { Page } from './page';
import { AWAY, COVERED, DURATION_MS, EASING, IN_PLACE, frameStyle, outletStyle } from './slide';

const timing = { duration: DURATION_MS, easing: EASING };
const heldTiming = { ...timing, fill: 'forwards' };

const Screen = memo(function Screen({ level, go }) {
  return (
    <div style={frameStyle}>
      <Page
        level={level}
        onPush={() => go({ depth: level + 1, move: 'push' })}
        onPop={() => go({ depth: level, move: 'pop' })}
      />
    </div>
  );
});

export function App({ onSlide }) {
  const [{ depth, move }, go] = useState({ depth: 1 });
  const outlet = useRef(null);

  useLayoutEffect(() => {
    const front = outlet.current.lastElementChild;
    const behind = front.previousElementSibling;
    if (move === 'push') {
      behind.animate({ transform: [IN_PLACE, COVERED] }, timing);
      const animation = front.animate({ transform: [AWAY, IN_PLACE] }, timing);
      onSlide?.(behind, front, animation);
    } else if (move === 'pop') {
      behind.animate({ transform: [COVERED, IN_PLACE] }, timing);
      const animation = front.animate({ transform: [IN_PLACE, AWAY] }, heldTiming);
      animation.onfinish = () => go({ depth: depth - 1 });
      onSlide?.(front, behind, animation);
    }
  }, [depth, move, onSlide]);

  return (
    <div ref={outlet} style={outletStyle}>
      {Array.from({ length: depth }, (_, index) => (
        <Screen key={index} level={index + 1} go={go} />
      ))}
    </div>
  );
}
