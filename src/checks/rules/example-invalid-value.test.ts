import { expect, test } from 'vitest';
import { findings, schema, textBinding } from '../check.test-support.ts';

const BODY = `  acme,gain:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8
  acme,mode:
    enum: [single, burst]
  clock-names:
    items:
      - const: core
      - const: bus`;
const messages = (sets) =>
  findings('example-invalid-value', { 'adc.yaml': schema(BODY, `compatible = "acme,adc-v1"; ${sets}`) }).map(
    ({ message }) => message,
  );

test.each([
  ['acme,gain = <0x10>;', '"acme,gain" to 16, but the stated range is 1 to 8'],
  ['acme,mode = "loop";', '"acme,mode" to "loop", but the binding allows only "single", "burst"'],
  ['clock-names = "core", "ahb";', '"clock-names" to "ahb", but the binding allows only "bus" as entry 2'],
])('%s is outside the stated values', (sets, message) => {
  expect(messages(sets)).toEqual([`the example sets ${message}`]);
});

test('stated values and macros are no finding', () => {
  expect(messages('acme,gain = <8>; acme,mode = "burst"; clock-names = "core", "bus";')).toEqual([]);
  expect(messages('acme,gain = <GAIN_MAX>;')).toEqual([]);
});

test('a number that a text binding fixes is checked, unless its words name the other number too', () => {
  const check = (required) =>
    findings('example-invalid-value', { 'codec.txt': textBinding({ required, sets: ['#clock-cells = <1>;'] }) });
  expect(check('- #clock-cells: Must be 0.')).toMatchObject([{ line: 14 }]);
  expect(check('- #clock-cells: Must be 0. Later chips take 1.')).toEqual([]);
});
