import { App } from '../../package/fixtures/first-program';
import { mount } from '../support/mount';

mount(<App />);
