// Every default stands: the slide already takes 350 ms.
import 'stackway/styles.css';
import { StackOutlet, StackProvider, useStack } from 'stackway';
import { Page } from './page';

function Screen({ level = 1 }) {
  const { push, pop } = useStack();
  return <Page level={level} onPush={() => push('page', { level: level + 1 })} onPop={pop} />;
}

export const screens = { page: Screen };

export const App = (props) => (
  <StackProvider screens={screens} initial="page" {...props}>
    <StackOutlet />
  </StackProvider>
);
