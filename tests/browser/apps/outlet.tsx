import 'stackway/styles.css';
import { expose } from './lab';

expose();
