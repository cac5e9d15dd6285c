import type { Good, Product, Shape } from '../model.ts';

const KINDS: [shape: Shape, noun: string, category: string, euros: number, about: string][] = [
  ['mug', 'mug', 'Kitchen', 14, 'Thick walls keep tea warm, and the handle takes three fingers.'],
  ['lamp', 'table lamp', 'Light', 68, 'A linen shade on a glazed foot, for a warm, even light.'],
  ['planter', 'planter', 'Garden', 22, 'Proof against frost, with a hole and a saucer beneath.'],
  ['vase', 'vase', 'Living', 32, 'A narrow neck holds even a few stems upright.'],
  ['teapot', 'teapot', 'Kitchen', 44, 'It pours without a drip, and has a strainer in its spout.'],
  ['candle', 'candle', 'Light', 11, 'Forty hours of beeswax, in a pot that you can use again.'],
  ['can', 'watering can', 'Garden', 36, 'A long spout reaches the pots at the back of the sill.'],
  ['clock', 'wall clock', 'Living', 52, 'Its hands sweep in silence, so it suits a bedroom.'],
  ['bowl', 'bowl', 'Kitchen', 18, 'Deep enough for soup, and it stacks.'],
  ['stool', 'stool', 'Living', 84, 'Solid ash under a lacquered seat. It comes assembled.'],
];

const GLAZES = Object.entries({
  Sage: 150,
  Rust: 35,
  Indigo: 272,
  Ochre: 80,
  Rose: 8,
  Teal: 195,
  Plum: 330,
  Moss: 128,
  Sky: 235,
  Amber: 65,
  Pine: 165,
  Coral: 25,
  Iris: 295,
  Olive: 110,
  Cobalt: 258,
  Clay: 48,
  Lagoon: 210,
  Heather: 315,
  Straw: 95,
  Berry: 350,
});

const SERIES =
  `Alder Brook Cairn Dune Ember Fell Glen Heath Isle Juniper Kiln Loam Marsh Nook Orchard
  Pebble Quay Reed Shore Tarn Upland Vale Willow Yarrow Zephyr`.split(/\s+/);

/** Each of 10 kinds, in 20 glazes and 25 series. */
export const goods: Good[] = Array.from({ length: 5000 }, (_, at) => {
  const [shape, noun, category, euros] = KINDS[at % 10];
  const round = Math.floor(at / 10);
  const [glaze, hue] = GLAZES[(round + (at % 10) * 3) % 20];
  const series = SERIES[(Math.floor(round / 20) + (at % 10) * 7 + (round % 20) * 3) % 25];
  const cents = (euros + ((round * 7) % 13)) * 100;
  return {
    id: at + 1,
    name: `${series} ${noun}, ${glaze.toLowerCase()}`,
    category,
    shape,
    hue,
    cents,
  };
});

export function findProduct(id: number): Product | undefined {
  const good = goods.find((each) => each.id === id);
  if (!good) return;
  const [, , , , about] = KINDS[(id - 1) % 10];
  const related = goods.filter(({ hue, shape }) => hue === good.hue && shape !== good.shape);
  return { ...good, about, related: related.slice(0, 4) };
}
