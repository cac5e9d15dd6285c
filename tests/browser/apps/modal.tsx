import '../../../src/styles.css';
import { mount } from '../support/mount';
import { App } from './modal-app';

mount(<App />);
