import { expect, test } from 'vitest';
import { readerOf } from './read.ts';

test.each([
  ['const: acme,a', true],
  ['enum: [acme,a-dma, acme,a]', true],
  ['const: acme,a-dma', false],
  ['title: A\nexamples:\n  - compatible = "acme,a";', false],
  ['title: A\nexamples: []\nproperties:\n  compatible:\n    const: acme,a', true],
])('whether the schema %j may name acme,a: %s', (text, expected) => {
  expect(readerOf({ format: 'yaml' }).mayName(text, 'acme,a')).toBe(expected);
});

test.each([
  ['yaml', 'pattern: ^acme,a[0-9]-dma$', true],
  ['yaml', 'pattern: "^acme,a\\\\d-dma$"', true],
  ['yaml', 'pattern: "^(other,b|\\\n    acme,a1)-dma$"', true],
  ['yaml', "pattern: '^other,b|^acme,a.-dma'", true],
  ['yaml', 'pattern: ^acme,b[0-9]-dma$', false],
  ['text', 'Should be "acme,<soc>-dma"', true],
  ['text', 'Should be "acme,aN-dma"', true],
  ['text', 'Should be "acme,b<n>-dma"', false],
])('whether the %s %j may match acme,a1-dma: %s', (format, text, expected) => {
  expect(readerOf({ format }).mayMatch(text, 'acme,a1-dma')).toBe(expected);
});
