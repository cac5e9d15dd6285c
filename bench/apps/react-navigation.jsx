// The JavaScript stack on React Native for Web. On the web it has to be asked to animate, and to
// let each card scroll by itself (`flex: 1`).
import { NavigationContainer } from '@react-navigation/native';
import { createStackNavigator } from '@react-navigation/stack';
import { Easing } from 'react-native';
import { Page } from './page';
import { CURVE, DURATION_MS, outletStyle } from './slide';

const Stack = createStackNavigator();
const spec = {
  animation: 'timing',
  config: { duration: DURATION_MS, easing: Easing.bezier(...CURVE) },
};
const screenOptions = {
  headerShown: false,
  animation: 'slide_from_right',
  transitionSpec: { open: spec, close: spec },
  cardStyle: { flex: 1 },
};

function Screen({ navigation, route }) {
  const { level } = route.params;
  return (
    <Page
      level={level}
      onPush={() => navigation.push('page', { level: level + 1 })}
      onPop={() => navigation.pop()}
    />
  );
}

export const App = () => (
  <div style={{ ...outletStyle, display: 'flex' }}>
    <NavigationContainer>
      <Stack.Navigator screenOptions={screenOptions}>
        <Stack.Screen name="page" component={Screen} initialParams={{ level: 1 }} />
      </Stack.Navigator>
    </NavigationContainer>
  </div>
);
