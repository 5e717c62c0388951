// The whole model of whole documents. After a change that is meant, `npm run expected` writes the files again.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PACKAGE, run } from './support/bindery.ts';

/** JSON with one row, compatible or fault to a line, so that a diff shows which ones changed. */
function laidOut(value, indent = '') {
  const isList = Array.isArray(value) && value.length > 0 && typeof value[0] === 'object';
  if (!isList && !value?.nodes && !value?.children) return JSON.stringify(value);
  const lines = Object.entries(value).map(
    ([key, each]) => `${indent} ${isList ? '' : `"${key}": `}${laidOut(each, `${indent} `)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

describe.each([
  ['starter', 'content/bindings'],
  ['awkward', 'test/awkward'],
])('the %s documents', async (name, source) => {
  const folder = join(PACKAGE, 'test/expected', name);
  const { stdout } = await run(['parse', join(PACKAGE, source)]);
  const bindings = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const fileOf = ({ file }) => `${file.replaceAll('/', '--')}.json`;

  test.each(bindings.map((binding) => [binding.file, binding]))('%s is read as expected', async (_, binding) => {
    await expect(`${laidOut(binding)}\n`).toMatchFileSnapshot(join(folder, fileOf(binding)));
  });

  test('each expected file has its document', () => {
    const made = new Set(bindings.map(fileOf));
    expect(readdirSync(folder).filter((file) => !made.has(file))).toEqual([]);
  });
});
