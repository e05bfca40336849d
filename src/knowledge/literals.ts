import { isLiteralKey, type TermKey } from "./terms.js";
import { OWL, RDF, RDFS, XSD } from "./vocabulary.js";

export interface Literal {
  readonly text: string;
  readonly language: string;
  readonly datatype: string;
}

export function parseLiteral(key: TermKey): Literal {
  const end = key.lastIndexOf('"');
  const text = key.slice(1, end);
  const suffix = key.slice(end + 1);
  if (suffix.startsWith("@")) return { text, language: suffix.slice(1), datatype: `${RDF}langString` };
  return { text, language: "", datatype: suffix ? suffix.slice(2) : `${XSD}string` };
}

export function literalKey(text: string, datatype = `${XSD}string`): TermKey {
  return datatype === `${XSD}string` ? `"${text}"` : `"${text}"^^${datatype}`;
}

const signed = (bits: number): Bounds => [-(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n];
const unsigned = (bits: number): Bounds => [0n, 2n ** BigInt(bits) - 1n];
type Bounds = readonly [least: bigint | number, most: bigint | number];

const inXsd = <Value>(entries: Record<string, Value>): Map<string, Value> =>
  new Map(Object.entries(entries).map(([name, value]) => [XSD + name, value]));

const INTEGER_BOUNDS = inXsd<Bounds>({
  integer: [-Infinity, Infinity],
  nonNegativeInteger: [0, Infinity],
  positiveInteger: [1, Infinity],
  nonPositiveInteger: [-Infinity, 0],
  negativeInteger: [-Infinity, -1],
  long: signed(64),
  int: signed(32),
  short: signed(16),
  byte: signed(8),
  unsignedLong: unsigned(64),
  unsignedInt: unsigned(32),
  unsignedShort: unsigned(16),
  unsignedByte: unsigned(8),
});

/** OWL 2 keeps floats apart from decimals. Here `0.5` must fit a property whose range is `xsd:float`. */
type Space = "number" | "string" | "language" | "boolean" | "time" | "uri";

const SPACES = new Map<string, Space>([
  ...[...INTEGER_BOUNDS.keys()].map((datatype) => [datatype, "number"] as const),
  ...inXsd<Space>({
    decimal: "number",
    float: "number",
    double: "number",
    string: "string",
    normalizedString: "string",
    token: "string",
    language: "string",
    Name: "string",
    NCName: "string",
    NMTOKEN: "string",
    boolean: "boolean",
    dateTime: "time",
    dateTimeStamp: "time",
    anyURI: "uri",
  }),
  [`${OWL}real`, "number"],
  [`${RDF}langString`, "language"],
]);

export const isKnownDatatype = (iri: string): boolean => SPACES.has(iri);
export const isIntegerType = (iri: string): boolean => INTEGER_BOUNDS.has(iri);
export const isFloatingType = (iri: string): boolean => iri === `${XSD}float` || iri === `${XSD}double`;

/** Equal values of one space have equal `canonical` forms. */
interface Value {
  readonly space: Space;
  readonly canonical: string;
}

/** Undefined for what is no literal, has an unknown datatype, or is ill-formed. */
function valueIn(key: TermKey): Value | undefined {
  if (!isLiteralKey(key)) return undefined;
  const literal = parseLiteral(key);
  const space = SPACES.get(literal.datatype);
  if (!space) return undefined;
  const canonical = canonicalForm(literal, space);
  return canonical === undefined ? undefined : { space, canonical };
}

function canonicalForm({ text, language, datatype }: Literal, space: Space): string | undefined {
  const trimmed = text.trim();
  switch (space) {
    case "number":
      return isFloatingType(datatype) ? canonicalFloat(trimmed) : canonicalDecimal(trimmed);
    case "boolean":
      return /^(true|1)$/.test(trimmed) ? "true" : /^(false|0)$/.test(trimmed) ? "false" : undefined;
    case "time":
      return parseTime(trimmed)?.toString();
    default:
      return `${text}@${language}`;
  }
}

/** Works on the digits, because identifiers beyond 2^53 must stay distinct. */
function canonicalDecimal(text: string): string | undefined {
  const parts = /^([+-]?)(?=\.?\d)0*(\d*)(?:\.(\d*?)0*)?$/.exec(text);
  if (!parts) return undefined;
  const magnitude = (parts[2] || "0") + (parts[3] ? `.${parts[3]}` : "");
  return parts[1] === "-" && magnitude !== "0" ? `-${magnitude}` : magnitude;
}

function canonicalFloat(text: string): string | undefined {
  if (text === "NaN") return text;
  const number = parseNumber(text);
  if (Object.is(number, -0)) return "-0";
  return number === undefined ? undefined : (canonicalDecimal(plainDigits(number)) ?? String(number));
}

/** A number without an exponent, as xsd:decimal wants it. */
export function plainDigits(number: number, digits = 17): string {
  const short = String(Number(number.toPrecision(digits)));
  if (!short.includes("e")) return short;
  return number.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: digits });
}

/** A double holds 15 decimal digits exactly. Rounding to them makes 0.1 + 0.2 equal 0.3. */
const DECIMAL_DIGITS = 15;

export function decimalKey(number: number): TermKey {
  const digits = plainDigits(number, DECIMAL_DIGITS);
  return literalKey(digits.includes(".") ? digits : `${digits}.0`, `${XSD}decimal`);
}

function parseNumber(text: string): number | undefined {
  if (/^[+-]?INF$/.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

/** A time without a zone is taken as UTC, so that answers do not depend on the machine. */
function parseTime(text: string): number | undefined {
  if (!/^-?\d{4,}-\d\d-\d\d/.test(text)) return undefined;
  const time = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  return Number.isNaN(time) ? undefined : time;
}

export function numberIn(key: TermKey): number | undefined {
  return isLiteralKey(key) ? parseNumber(parseLiteral(key).text.trim()) : undefined;
}

/** What orders a literal: its number, or its time. */
export function magnitudeOf(key: TermKey): number | undefined {
  return numberIn(key) ?? (isLiteralKey(key) ? parseTime(parseLiteral(key).text.trim()) : undefined);
}

/** Whether two terms are one, or are literals of one value. 1, 1.0 and 1e0 count as one value. */
export function sameValue(first: TermKey, second: TermKey): boolean {
  if (first === second) return true;
  const [one, other] = [valueIn(first), valueIn(second)];
  return one !== undefined && one.space === other?.space && one.canonical === other.canonical;
}

/** Whether two literals are known to differ. Nothing is known of the values of an unknown datatype. */
export function differentValues(first: TermKey, second: TermKey): boolean {
  return valueIn(first) !== undefined && valueIn(second) !== undefined && !sameValue(first, second);
}

/** Whether a literal's value lies in a datatype. Undefined when that cannot be told. */
export function fitsDatatype(key: TermKey, datatype: TermKey): boolean | undefined {
  if (!isLiteralKey(key)) return undefined;
  if (datatype === `${RDFS}Literal`) return true;
  const declared = parseLiteral(key).datatype;
  const space = SPACES.get(datatype);
  if (!space || !SPACES.has(declared)) return declared === datatype ? true : undefined;
  const value = valueIn(key);
  if (value?.space !== space) return false;
  const bounds = INTEGER_BOUNDS.get(datatype);
  if (!bounds) return true;
  if (!/^-?\d+$/.test(value.canonical)) return false;
  return BigInt(value.canonical) >= bounds[0] && BigInt(value.canonical) <= bounds[1];
}
