import { parseWith, type StandardSchema } from '../../core/internal';
import { atOnce, misfit, quietly } from '../misfit';
import type { ParamType } from '../options';
import { parse, stringify } from '../stored/serialize';
import { isCodec } from './routes';

// A value is written plainly where that reads back the same. Any other (null, an empty list, text
// that a path can't carry) is written as a tilde and its JSON.

/** Without a type, text is JSON if that is how its value would be written, so `007` stays text. */
export function readParam(type: ParamType | undefined, texts: string[], screen: string): unknown {
  if (isCodec(type)) {
    const written = readParam(String, texts, screen) as string | null;
    const value = written === null ? null : atOnce(type.parse(written), 'parse');
    if (value !== undefined) return value;
    misfit(process.env.NODE_ENV !== 'production' && `\`parse\` gave nothing for "${written}"`);
  }
  const text = texts.join('/');
  const escaped = text[0] === '~' ? readJson(text.slice(1)) : undefined;
  const typed = escaped ?? readJson(text) ?? [text];
  if (!type) return typed[0];
  if ('~standard' in type) {
    const asText = escaped ? undefined : quietly(() => [parseParam(type, text, screen)]);
    return asText ? asText[0] : parseParam(type, typed[0], screen);
  }

  const isList = typeof type !== 'function';
  const scalar = isList ? type[0] : type;
  const items = (isList ? texts : [text]).map((item) => readScalar(scalar, item));
  const value = escaped ? escaped[0] : isList ? items : items[0];
  const fits = (item: unknown) => item === null || Object(item) instanceof scalar;
  if (isList && value !== null ? (value as unknown[]).every(fits) : fits(value)) return value;
  misfit(process.env.NODE_ENV !== 'production' && `"${text}" is no ${scalar.name}`);
}

/** One text for each segment or query field. `place` is the segment's kind, or nothing in a query. */
export function writeParam(type: ParamType | undefined, value: unknown, place?: string): string[] {
  if (isCodec(type))
    return writeParam(
      String,
      value === null ? null : `${atOnce(type.stringify(value), 'stringify')}`,
      place,
    );
  const json = stringify(value);
  const isList = Array.isArray(type) && Array.isArray(value);
  let plain = (isList ? value : [value]).map((item: unknown) =>
    type && item instanceof Date
      ? `${item.toJSON()}`
      : typeof item === 'string'
        ? item
        : stringify(item),
  );
  if (place === '*' && !isList) plain = plain[0] ? plain[0].split('/') : [];

  const escaped = [`~${json}`];
  const readsBack = (texts: string[]) =>
    quietly(() => stringify(readParam(type, texts, ''))) === json;
  const canBeCarried =
    (place === '*' || plain.length === 1 || (!place && plain.length > 1)) &&
    // A URL drops empty and dot segments, and has no way to write half a surrogate pair.
    plain.every((text) => !/\p{Cs}/u.test(text) && !(place && /^\.{0,2}$/.test(text)));
  return canBeCarried && (readsBack(plain) || !readsBack(escaped)) ? plain : escaped;
}

/** Only development says why a link's param was refused. */
function parseParam(schema: StandardSchema, value: unknown, screen: string): unknown {
  if (process.env.NODE_ENV !== 'production') return parseWith(schema, value, screen);
  const verdict = atOnce(schema['~standard'].validate(value), 'validate');
  return 'value' in verdict && !verdict.issues ? verdict.value : misfit();
}

function readJson(text: string): [unknown] | undefined {
  return quietly(() => {
    const value = parse(text);
    return stringify(value) === text ? [value] : undefined;
  });
}

function readScalar(type: unknown, text: string): unknown {
  if (type === String) return text;
  if (type === Boolean) {
    return /^(true|1|)$/i.test(text) || (/^(false|0)$/i.test(text) ? false : undefined);
  }
  if (type === Date) return readDate(text);
  // A longer id would be rounded, and open someone else's record.
  const isNumber = /^-?\d+(\.\d+)?$/.test(text) && Number.isSafeInteger(Math.trunc(+text));
  return isNumber ? +text : undefined;
}

/** `new Date` alone guesses at any text, and takes 31 February for 3 March. */
function readDate(text: string): Date | undefined {
  const day = /^(\d{4}-\d\d-\d\d)([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/i.exec(
    text,
  )?.[1];
  const date = new Date(text);
  return day && new Date(day).toJSON()?.startsWith(day) && date.toJSON() ? date : undefined;
}
