import { defineScreen } from 'stackway';
import { Basket } from './basket';

export const basketScreens = { basket: defineScreen(Basket, { title: 'Basket' }) };
