import { mapValues, type Params, type Snapshot } from '../../core/internal';
import { atOnce, quietly } from '../misfit';
import type { Codec } from '../options';
import { stringify } from '../stored/serialize';
import { isCodec, own, routeOf, tableIn, type Table } from './routes';

// What `parse` makes is often an instance of a class, which can't be stored. Its text can.

const TEXT = '~text';

export function packParams(table: Table, snapshot: Snapshot): Snapshot {
  return mapParams(table, snapshot, (value, codec) =>
    quietly(() => stringify(value))
      ? value
      : { [TEXT]: atOnce(codec.stringify(value), 'stringify') },
  );
}

export function unpackParams(table: Table | undefined, snapshot: Snapshot): Snapshot {
  return mapParams(table, snapshot, (value, codec) => {
    const text = own(Object(value) as Params, TEXT);
    return typeof text === 'string' ? atOnce(codec.parse(text), 'parse') : value;
  });
}

type Change = (value: unknown, codec: Codec) => unknown;

function mapParams(table: Table | undefined, snapshot: Snapshot, change: Change): Snapshot {
  if (!table?.routes && !table?.params) return snapshot;
  return snapshot.map((entry) => {
    const route = routeOf(table, entry.name!);
    const types = route?.types;
    const hasCodec = [...(types?.values() ?? [])].some(isCodec);
    if (!entry.stacks.length && !hasCodec) return entry;
    // Whether params are secret is remembered by their identity, so they are copied only if need be.
    const changed = (params: Params) =>
      !hasCodec
        ? params
        : mapValues(params, (value, key) => {
            const type = types!.get(key);
            return isCodec(type) ? quietly(() => change(value, type)) : value;
          });
    return {
      ...entry,
      params: changed(entry.params),
      paramsSteps: entry.paramsSteps?.map((step) => ({ ...step, params: changed(step.params) })),
      stacks: entry.stacks.map(([id, nested]) => [
        id,
        mapParams(tableIn(table, route, id), nested, change),
      ]),
    };
  });
}
