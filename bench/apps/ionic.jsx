// `IonNav` needs no router. Only the one stylesheet that Ionic requires is loaded, and iOS mode
// gives the slide, which moves an `IonPage` (or the heavier `IonContent`).
import '@ionic/react/css/core.css';
import { IonNav, IonPage, setupIonicReact } from '@ionic/react';
import { createRef } from 'react';
import { Page } from './page';
import { DURATION_MS } from './slide';

setupIonicReact({ mode: 'ios' });

const nav = createRef();
// A new object each time, since Ionic writes the direction into it.
const options = () => ({ duration: DURATION_MS });
const screenAt = (level) => () => <Screen level={level} />;
const root = screenAt(1);

function Screen({ level }) {
  return (
    <IonPage>
      <Page
        level={level}
        onPush={() => nav.current.push(screenAt(level + 1), undefined, options())}
        onPop={() => nav.current.pop(options())}
      />
    </IonPage>
  );
}

export const App = () => <IonNav ref={nav} root={root} />;
