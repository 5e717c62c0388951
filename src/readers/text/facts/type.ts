import type { DtsProperty } from '../../../dts/tree.ts';
import type { Property } from '../../../model/binding.ts';
import { standardProperty } from '../../../model/standard.ts';
import type { PropertyType } from '../../../model/values/shape.ts';
import { hasVendor } from '../names.ts';
import { typeShown } from './shown-type.ts';
import { typeBySuffix } from './suffix-type.ts';
import { saysList, saysListOfNumbers, typeInField, typeInProse } from './type-words.ts';

type Typed = Pick<Property, 'type' | 'typeFrom' | 'typeText'>;

/** Spellings that say no more than the type's own name. */
const PLAIN_TYPE =
  /^(?:(?:array|list) of )?<?(?:[us](?:8|16|32|64)|int(?:eger)?|string|phandle|bool(?:ean)?|empty|none|prop[ _-]encoded)s?(?:[ _-]?(?:array|list))?>?\.?$/i;

/** A property's type: as the document states it, or else the standard one, or else as its examples set it. */
export function typeOf(name: string, settings: readonly DtsProperty[], text = '', typeText?: string): Typed {
  const said = typeText ? typeInField(typeText) : undefined;
  // `clocks` and `clock-names` may share one block of fields, whose type is the first one's.
  const inField = name.endsWith('-names') && said?.startsWith('phandle') ? undefined : said;
  const typed: Typed = inField ? { type: inField, typeFrom: 'stated' } : typeWithoutField(name, text, settings);
  if (typeText && !(inField && PLAIN_TYPE.test(typeText))) typed.typeText = typeText;
  return typed;
}

function typeWithoutField(name: string, text: string, settings: readonly DtsProperty[]): Typed {
  const standard = standardProperty(name)?.type;
  const shown = typeShown(settings);
  const said = name === 'compatible' || name.startsWith('#') ? undefined : typeInProse(text);
  // A vendor's flag may end like a standard name: `acme,use-ext-supply`.
  const isOwnFlag = said === 'flag' && hasVendor(name);
  if (said && agrees(said, isOwnFlag ? undefined : standard, shown)) return { type: said, typeFrom: 'stated' };
  const byName = standard ?? typeBySuffix(name, text, shown);
  if (byName) return { type: byName, typeFrom: 'standard' };
  if (!shown) return saysListOfNumbers(text) ? { type: 'uint32-array', typeFrom: 'stated' } : {};
  // An example may set a list of one.
  const isList = (shown === 'uint32' || shown === 'phandle') && saysList(text);
  return { type: isList ? `${shown}-array` : shown, typeFrom: 'inferred' };
}

/** Prose is looser than a field: "phandle to the GPIO" has a specifier too, and an example shows as much. */
function agrees(said: PropertyType, standard: PropertyType | undefined, shown: PropertyType | undefined): boolean {
  if (standard && !standard.startsWith(said)) return false;
  if (!shown || shown === said || (said === 'phandle' && (standard || shown === 'uint32'))) return true;
  return said !== 'flag' && shown !== 'flag' && !shown.startsWith(said) && isNumeric(shown) === isNumeric(said);
}

function isNumeric(type: PropertyType): boolean {
  return type.includes('int');
}
