// `NavigationStack` with keyframes, as in the Navigation router's "Animated Navigation" guide.
// Browser history is off, as it is for every other contender.
import { StateNavigator } from 'navigation';
import { NavigationContext, NavigationHandler } from 'navigation-react';
import { NavigationStack, Scene } from 'navigation-react-mobile';
import { useContext } from 'react';
import { Page } from './page';
import { AWAY, COVERED, DURATION_MS, IN_PLACE, frameStyle, outletStyle } from './slide';

const navigator = new StateNavigator([
  { key: 'page', route: '', trackCrumbTrail: true, defaults: { level: 1 } },
]);
navigator.historyManager.disabled = true;
navigator.start('/');

function Screen() {
  const { data, stateNavigator } = useContext(NavigationContext);
  return (
    <Page
      level={data.level}
      onPush={() => stateNavigator.navigate('page', { level: data.level + 1 })}
      onPop={() => stateNavigator.navigateBack(1)}
    />
  );
}

export const App = () => (
  <div style={outletStyle}>
    <NavigationHandler stateNavigator={navigator}>
      <NavigationStack
        duration={DURATION_MS}
        style={frameStyle}
        unmountStyle={[{ transform: AWAY }, { transform: IN_PLACE }]}
        crumbStyle={[{ transform: COVERED }, { transform: IN_PLACE }]}
      >
        <Scene stateKey="page">
          <Screen />
        </Scene>
      </NavigationStack>
    </NavigationHandler>
  </div>
);
