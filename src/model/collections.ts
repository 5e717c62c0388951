/** Adds `value` to the list that `key` has in `lists`. */
export function append<Key, Value>(lists: Memory<Key, Value[]>, key: Key, value: NoInfer<Value>): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** An order of strings that is the same on every machine, unlike `localeCompare`. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Each value once, in order. */
export function distinct<Value>(values: Iterable<Value>): Value[] {
  return Array.isArray(values) && values.length < 2 ? values.slice() : [...new Set(values)];
}

interface Memory<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a map or a weak map has for `key`, which is computed and put there the first time. */
export function remembered<Key, Value>(memory: Memory<Key, Value>, key: Key, compute: () => NoInfer<Value>): Value {
  const known = memory.get(key);
  if (known !== undefined) return known;
  const value = compute();
  memory.set(key, value);
  return value;
}

/** The object without its fields that are undefined or empty lists. */
export function withoutEmpty<Fields extends object>(fields: Fields): Fields {
  const kept: Partial<Fields> = {};
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) kept[key] = value;
  }
  return kept as Fields;
}

/** By key, the first value that has it. */
export function firstBy<Value, Key>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value> {
  const first = new Map<Key, Value>();
  for (const value of values) remembered(first, keyOf(value), () => value);
  return first;
}

/** A constructor that returns another object makes its subclass put its private fields on that one. */
class Borrowing {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is the point of this class
    return object;
  }
}

/**
 * A weak map that keeps each value in a private field of its key. A `WeakMap` keeps short-lived keys alive until the next
 * full collection, which for the nodes and rows of thousands of pages costs a tenth of a build. Make one only at the top
 * of a module.
 */
export function attachedMemory<Key extends object, Value>(): Memory<Key, Value> {
  class Holder extends Borrowing {
    #value: Value | undefined;

    static get = (key: Key): Value | undefined => (#value in key ? key.#value : undefined);
    static set = (key: Key, value: Value): void => {
      (#value in key ? key : new Holder(key)).#value = value;
    };
  }
  return Holder;
}
