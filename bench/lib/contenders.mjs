const reactNativeWeb = {
  alias: { 'react-native': 'react-native-web' },
  resolveExtensions: ['.web.js', '.js', '.jsx', '.mjs', '.json'],
  loader: { '.js': 'jsx', '.png': 'dataurl' },
  define: { __DEV__: 'false', global: 'globalThis' },
};

/** `app` names a file in apps/, and `bundler` holds the esbuild options that it needs. */
export const contenders = [
  { app: 'floor', name: 'Floor' },
  { app: 'accessible', name: 'Floor with `inert`, hiding and focus' },
  { app: 'stackway', name: 'Stackway' },
  { app: 'ionic', name: 'Ionic React (`IonNav`)' },
  { app: 'motion', name: '`motion.div` by hand' },
  { app: 'stackflow', name: 'Stackflow' },
  { app: 'navigation', name: 'navigation-react-mobile' },
  { app: 'react-navigation', name: 'React Navigation stack', bundler: reactNativeWeb },
];

export const isStackway = ({ app }) => app === 'stackway';
