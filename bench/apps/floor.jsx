// The least that slides: React and two `element.animate` calls. It moves no focus, makes nothing
// inert and can't be interrupted. Unless it is told that it `hides`, it hides nothing.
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

export function App({ onSlide, hides }) {
  const [{ depth, move }, go] = useState({ depth: 1 });
  const outlet = useRef(null);

  useLayoutEffect(() => {
    const front = outlet.current.lastElementChild;
    const behind = front.previousElementSibling;
    if (move === 'push') {
      behind.animate({ transform: [IN_PLACE, COVERED] }, timing);
      const animation = front.animate({ transform: [AWAY, IN_PLACE] }, timing);
      if (hides) animation.onfinish = () => (behind.style.contentVisibility = 'hidden');
      onSlide?.(behind, front, animation);
    } else if (move === 'pop') {
      if (hides) behind.style.contentVisibility = '';
      behind.animate({ transform: [COVERED, IN_PLACE] }, timing);
      const animation = front.animate({ transform: [IN_PLACE, AWAY] }, heldTiming);
      animation.onfinish = () => go({ depth: depth - 1 });
      onSlide?.(front, behind, animation);
    }
  }, [depth, move, onSlide, hides]);

  return (
    <div ref={outlet} style={outletStyle}>
      {Array.from({ length: depth }, (_, index) => (
        <Screen key={index} level={index + 1} go={go} />
      ))}
    </div>
  );
}
