// React and one screen, with no navigation: what each contender's size is measured above.
import { Page } from './page';

export const App = () => <Page level={1} />;
