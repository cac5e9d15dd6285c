// Stackway's app, where `window.prerender` mounts the second screen ahead of its push.
import 'stackway/styles.css';
import { useEffect } from 'react';
import { StackOutlet, StackProvider, useStack } from 'stackway';
import { screens } from './stackway';

function Handle() {
  const { preload } = useStack();
  useEffect(() => {
    window.prerender = () => preload('page', { level: 2 }, { render: true });
  }, [preload]);
  return null;
}

export const App = () => (
  <StackProvider screens={screens} initial="page">
    <StackOutlet />
    <Handle />
  </StackProvider>
);
