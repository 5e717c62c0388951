import { addressesAt } from '../catalog/addresses.ts';
import { catalogOfBindings } from '../catalog/catalog.test-support.ts';
import { exactIndexFiles } from './exact-index.ts';
import { openIndex } from './index-reader.ts';

const named = (item) => (typeof item === 'string' ? { name: item } : item);

/** A binding from the little that a test cares about. Compatibles and properties may be bare names. */
export function binding(id, { compatibles = [], properties = [], ...rest } = {}) {
  const rows = properties.map((property) => ({ presence: 'optional', line: 1, ...named(property) }));
  return {
    id,
    file: `${id}.yaml`,
    format: 'yaml',
    exact: rest.format !== 'text',
    compatibles: compatibles.map(named),
    nodes: [{ role: 'main', properties: rows, children: [] }],
    examples: [],
    diagnostics: [],
    ...rest,
  };
}

/** `boards` gives, for each string, the board files that use it. */
export function catalogOf(bindings, { vendors = {}, boards = {} } = {}) {
  const root = { displayPath: '', bindingsPath: '', sourceUrl: 'https://example.org/tree/{path}#L{line}' };
  const tree = { roots: [root], documents: [], vendors: new Map(Object.entries(vendors)), diagnostics: [] };
  const uses = Object.entries(boards).map(([name, paths]) => [name, paths.map((path) => ({ root: 0, path, line: 7 }))]);
  return catalogOfBindings(tree, bindings, { boards: new Map(uses) });
}

/** A catalog's index as a browser would read it below `/dt/`, with the paths that it has fetched. */
export function indexOf(catalog) {
  const files = exactIndexFiles(catalog);
  const fetched = [];
  const index = openIndex(addressesAt('/dt/'), async (address) => {
    fetched.push(address);
    return JSON.parse(files.get(address.slice('/dt/'.length)));
  });
  return { ...index, fetched };
}

/** A small tree with one of everything. */
export const ACME = catalogOf(
  [
    binding('serial/acme,uart', {
      title: 'Acme serial port',
      compatibles: [
        'acme,zx900-uart',
        'acme,zx900-uart-lite',
        'acme,zx910-uart',
        { name: 'ns16550a', fallbackOnly: true },
      ],
      properties: ['acme,fifo-depth', 'reg'],
    }),
    binding('serial/generic', { title: 'Generic UART', compatibles: ['ns16550a'], properties: ['reg'] }),
    binding('pinctrl/acme,zx900-pinctrl', { compatibles: ['acme,zx900-pinctrl'], properties: ['#gpio-cells', 'reg'] }),
    binding('timer/acme,timer', { format: 'text', compatibles: [{ name: 'acme,<soc>-timer', match: 'template' }] }),
    binding('gpu/acme,gpu', { compatibles: [{ name: '^acme,gpu-[0-9]{3}$', match: 'pattern' }] }),
    binding('hwmon/sensors', { format: 'text', compatibles: ['zenith,tmp77', 'ZEN,CPU-Temp', 'Zenith Box'] }),
    binding('hwmon/common'),
    binding('serial/common'),
  ],
  {
    vendors: { acme: 'Acme Corporation', zenith: 'Far Point Devices, Inc.' },
    boards: { 'acme,mystery': ['a.dts', 'b.dts'], 'acme,zx900-timer': ['a.dts'] },
  },
);
