// Written with the floor's care: screens are memoised, and the whole `transform` is animated,
// which Motion hands to the compositor (its `x` shorthand runs on the main thread).
import { AnimatePresence, motion } from 'framer-motion';
import { memo, useState } from 'react';
import { Page } from './page';
import { AWAY, COVERED, CURVE, DURATION_MS, IN_PLACE, frameStyle, outletStyle } from './slide';

const transition = { duration: DURATION_MS / 1000, ease: CURVE };

const Screen = memo(function Screen({ level, go }) {
  return <Page level={level} onPush={() => go(level + 1)} onPop={() => go(level - 1)} />;
});

export function App() {
  const [depth, go] = useState(1);
  return (
    <div style={outletStyle}>
      <AnimatePresence initial={false}>
        {Array.from({ length: depth }, (_, index) => (
          <motion.div
            key={index}
            style={frameStyle}
            initial={{ transform: AWAY }}
            animate={{ transform: index + 1 === depth ? IN_PLACE : COVERED }}
            exit={{ transform: AWAY }}
            transition={transition}
          >
            <Screen level={index + 1} go={go} />
          </motion.div>
        ))}
      </AnimatePresence>
    </div>
  );
}
