import type { PropertyType } from '../../../model/values/shape.ts';

const NUMBER_TYPE = /^u?int(?:8|16|32|64)(?:-array|-matrix)?$/;

const OTHER_TYPES = new Map<string, PropertyType>([
  ['flag', 'flag'],
  ['boolean', 'flag'],
  ['bool', 'flag'],
  ['none', 'flag'],
  ['empty', 'flag'],
  ['string', 'string'],
  ['string-array', 'string-array'],
  ['string-list', 'string-array'],
  ['stringlist', 'string-array'],
  ['non-unique-string-array', 'non-unique-string-array'],
  ['phandle', 'phandle'],
  ['phandle-array', 'phandle-array'],
  ['prop-encoded-array', 'prop-encoded-array'],
]);

/** The type that a word names: dt-schema's own, or a vendor's spelling such as `<u32>`. */
export function typeNamed(written: string): PropertyType | undefined {
  const name = written
    .toLowerCase()
    .replace(/^<|>$/g, '')
    .replace(/[ _]/g, '-')
    .replace(/^u(?=\d)/, 'uint')
    .replace(/^s(?=\d)/, 'int');
  return NUMBER_TYPE.test(name) ? (name as PropertyType) : OTHER_TYPES.get(name);
}

/** The name of the type that a `$ref` into types.yaml asks for. */
export function typeWordOf(ref: string): string | undefined {
  return /(?:^|\/)types\.yaml#?\/?definitions\/(.*)/.exec(ref)?.[1];
}
