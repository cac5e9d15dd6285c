import { createContext } from 'react';
import { SPEEDS, type Delivery } from '../../model';

export const BLANK: Delivery = { name: '', street: '', town: '', speed: SPEEDS[0].name };

export const Draft = createContext({ draft: BLANK, change(_: Partial<Delivery>) {} });
