import { defineScreen } from 'stackway';
import type { Line } from '../../model';
import { goodsQuery, productQuery, queryClient } from '../data/api';
import { Catalog } from './catalog';
import { Options } from './options';
import { Product } from './product';

export const shopScreens = {
  catalog: defineScreen(Catalog, {
    pane: 'list',
    load: () => queryClient.ensureQueryData(goodsQuery()),
    title: ({ category }) => category ?? 'All goods',
  }),
  product: defineScreen(Product, {
    load: ({ id }) => queryClient.ensureQueryData(productQuery(id)),
    title: (_, product) => product?.name ?? 'Product',
  }),
  options: defineScreen(Options, {
    modal: 'adaptive',
    title: 'Options',
    // A reload closes a sheet whose result is awaited. This one adds to the basket itself, so it can stay.
    restore: true,
  }).returns<Line>(),
};
