import { readBoard } from './read-board.ts';

/** Reads some source as the file `name`. It may include any of `others`. */
export function boardOf(text, others = {}, name = 'pump.dts') {
  const files = new Map(Object.entries(others).map(([path, content]) => [path, { name: path, text: content }]));
  files.set(name, { name, text });
  return readBoard(files.get(name), async (path) => files.get(path));
}
