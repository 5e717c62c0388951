import { constants, zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import type { Binding } from '../model/binding.ts';
import { remembered } from '../model/collections.ts';
import { withoutLinked } from '../model/linked.ts';
import { assignAnchors } from './anchors.ts';
import { runningText } from './running-text.ts';
import { type Definition, definitionsIn, type Summary, summarise } from './summary.ts';

/**
 * The model of what stands at one binding address: one document, or a schema and then the text of the same name.
 * In this form it lies in the cache, and passes between threads and processes.
 */
export interface SavedPage {
  /** The digest of all that it was read from. */
  key: string;
  /** Four parts, behind their lengths: the summaries, the text to search, the whole bindings, and the definitions. */
  bytes: Uint8Array;
}

export type PageOf<Part> = [Part, ...Part[]];

interface Opened {
  page: SavedPage;
  bindings: PageOf<Binding>;
  /** Each binding's nodes as JSON. */
  nodes: Buffer[];
}

const LENGTH_BYTES = 4;
const HEAD_BYTES = 4 * LENGTH_BYTES;
const COMPRESSION = { params: { [constants.ZSTD_c_compressionLevel]: 1 } };
/** Most pages are smaller than this, and together they are a quarter of the model. They are not worth compressing. */
const LEAST_COMPRESSED = 16_000;
/** What is made from one page tends to be made together, so only the latest few stay open. */
const MOST_OPEN = 4;
/** Not a `Map`: one that keeps changing holds on to its old entries until the next full collection. */
const opened: Opened[] = [];
const summaries = new WeakMap<SavedPage, PageOf<Summary>>();

/** Gives a page's bindings their anchors, and saves them. */
export function savePage(key: string, bindings: readonly Binding[]): SavedPage {
  assignAnchors(bindings);
  const own = bindings.map(withoutLinked);
  const lines = bindings.flatMap(({ nodes, ...rest }) => [JSON.stringify(rest), JSON.stringify(nodes)]);
  const parts = [
    Buffer.from(JSON.stringify(own.map(summarise))),
    Buffer.from(runningText(own)),
    packed(lines.join('\n')),
    Buffer.from(JSON.stringify(own.flatMap(definitionsIn))),
  ];
  // Not from Node's pool, all of which would go with a slice of it to another thread.
  const bytes = Buffer.allocUnsafeSlow(parts.reduce((sum, { length }) => sum + length, HEAD_BYTES));
  let end = HEAD_BYTES;
  parts.forEach((part, index) => {
    bytes.writeUInt32LE(part.length, index * LENGTH_BYTES);
    end += part.copy(bytes, end);
  });
  return { key, bytes };
}

/** A saved page's summaries. */
export function summariesOf(page: SavedPage): PageOf<Summary> {
  return remembered(summaries, page, () => JSON.parse(partOf(page, 0).toString()));
}

/** The properties that a saved page defines. They outweigh its summaries, and few commands need them. */
export function definitionsOn(page: SavedPage): Definition[] {
  return JSON.parse(partOf(page, 3).toString());
}

/** A saved page's own words, for the search index. */
export function searchTextOf(page: SavedPage): string {
  return partOf(page, 1).toString();
}

/** A saved page's whole bindings. They are shared between calls, and must not be changed. */
export function modelOf(page: SavedPage): PageOf<Binding> {
  return open(page).bindings;
}

/** The JSON of each binding's nodes, which is most of a model and need not be written out again. */
export function nodesJsonOf(page: SavedPage): Buffer[] {
  return open(page).nodes;
}

/** Moves pages into memory that threads share, so that each thread does not get a copy. */
export function share(pages: readonly SavedPage[]): void {
  const apart = pages.filter(({ bytes }) => !(bytes.buffer instanceof SharedArrayBuffer));
  const memory = new Uint8Array(new SharedArrayBuffer(apart.reduce((sum, { bytes }) => sum + bytes.length, 0)));
  let end = 0;
  for (const page of apart) {
    memory.set(page.bytes, end);
    page.bytes = memory.subarray(end, end + page.bytes.length);
    end += page.bytes.length;
  }
}

function open(page: SavedPage): Opened {
  const index = opened.findIndex((each) => each.page === page);
  const [found = parse(page)] = index < 0 ? [] : opened.splice(index, 1);
  if (opened.unshift(found) > MOST_OPEN) opened.pop();
  return found;
}

/** Each binding has two lines: its nodes are on the second. */
function parse(page: SavedPage): Opened {
  const text = unpacked(partOf(page, 2));
  const lines: Buffer[] = [];
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = text.indexOf('\n', start);
    lines.push(text.subarray(start, end < 0 ? undefined : end));
  }
  const nodes = lines.filter((_, index) => index % 2 === 1);
  const bindings = nodes.map((json, index) =>
    Object.assign(JSON.parse(String(lines[2 * index])), { nodes: JSON.parse(String(json)) }),
  );
  return { page, bindings: bindings as PageOf<Binding>, nodes };
}

/** Compressed JSON follows its whole length, with which it is unpacked in one go. */
function packed(json: string): Buffer {
  const bytes = Buffer.from(json);
  const head = Buffer.alloc(LENGTH_BYTES);
  if (bytes.length < LEAST_COMPRESSED) return Buffer.concat([head, bytes]);
  head.writeUInt32LE(bytes.length);
  return Buffer.concat([head, zstdCompressSync(bytes, { ...COMPRESSION, pledgedSrcSize: bytes.length })]);
}

function unpacked(part: Buffer): Buffer {
  const [length, content] = [part.readUInt32LE(), part.subarray(LENGTH_BYTES)];
  return length === 0 ? content : zstdDecompressSync(content, { chunkSize: length + 1 });
}

function partOf({ bytes }: SavedPage, index: 0 | 1 | 2 | 3): Buffer {
  const all = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let start = HEAD_BYTES;
  for (let part = 0; part < index; part++) start += all.readUInt32LE(part * LENGTH_BYTES);
  return all.subarray(start, start + all.readUInt32LE(index * LENGTH_BYTES));
}
