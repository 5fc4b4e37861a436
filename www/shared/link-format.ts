// This file reads and writes links as text. Whatever it has ever written must stay readable, as docs/links.md
// explains.

import { Inflate, zlibSync } from "fflate";

export type Keys = Readonly<Record<string, string | undefined>>;
export type Link = { view: string; keys: Keys };

const VERSION = 1;
/** A key with this ending has a packed value. */
const PACKED = ".z";
const LONGEST_PLAIN = 500;
const MAX_UNPACKED_BYTES = 5 << 20;
/** An entry that is longer than this goes at the end of the link. */
const LONGEST_SHORT = 80;
const ZLIB_HEADER_BYTES = 2;
const CHECKSUM_BYTES = 4;
const ADLER_MODULUS = 65521;
/** A value is unpacked in pieces of this size, so that the work can stop at the limit or at damage. */
const PIECE_BYTES = 512;

type Decoded = { value: string; isWhole: boolean };

/** Reads a link. `damage` has a sentence for each thing that could not be read. */
export function parse(hash: string): Link & { damage: string[] } {
  const [, view = "", query = ""] = /^#\/?([^?/]*)\/?\??(.*)$/s.exec(hash) ?? [];
  const damage: string[] = [];
  const entries: [string, string][] = [];
  for (const text of query.split("&")) {
    const [, key, written = ""] = /^([^=]+)=?(.*)$/s.exec(text) ?? [];
    if (!key) continue;
    const isPacked = key.endsWith(PACKED);
    const name = isPacked ? key.slice(0, -PACKED.length) : key;
    const { value, isWhole } = isPacked ? unpack(written) : readPlain(written);
    if (!isWhole) damage.push(`Its “${name}” is damaged, so only part of it may be here.`);
    entries.push([name, value]);
  }
  const { v: version, end, ...keys } = Object.fromEntries(entries);
  const complaint = complaintAbout(version, end !== undefined);
  if (complaint) damage.push(complaint);
  return { view, keys, damage };
}

/** A link without a version was written by hand, so it needs no end mark. */
function complaintAbout(version: string | undefined, hasEnd: boolean): string | undefined {
  if (version === undefined) return undefined;
  if (Number(version) > VERSION)
    return "It was made by a later Staircase, so some of it may be missing here.";
  if (!hasEnd) return "Its end is missing, so the last part may be cut short.";
  if (version !== `${VERSION}`) return `Its version “${version}” is unknown.`;
  return undefined;
}

function readPlain(written: string): Decoded {
  const value = decode(written);
  const hasBrokenEscape = /%(?![\da-f]{2})/i.test(written);
  // The decoder puts U+FFFD in place of bytes that are not UTF-8, but a link may also hold that character.
  const hasBrokenCharacter = value.includes("\ufffd") && !/%EF%BF%BD/i.test(written);
  return { value, isWhole: !hasBrokenEscape && !hasBrokenCharacter };
}

/** Short entries come first, so that a link that is cut short loses the least. */
export function print({ view, keys }: Link): string {
  const entries = Object.entries(keys).flatMap(([key, value]) =>
    value === undefined ? [] : entryOf(key, value),
  );
  const isLong = (entry: string): number => Number(entry.length > LONGEST_SHORT);
  const query = entries.sort((a, b) => isLong(a) - isLong(b)).join("&");
  return `#/${view || "criteria"}${query && `?v=${VERSION}&${query}&end`}`;
}

/** Every step prints the link again, and packing a long system takes time. */
const lastWritten = new Map<string, [value: string, entry: string]>();

function entryOf(key: string, value: string): string {
  const [known, entry] = lastWritten.get(key) ?? [];
  if (known === value && entry) return entry;
  const plain = `${key}=${encode(value)}`;
  const packed = plain.length > LONGEST_PLAIN ? `${key}${PACKED}=${pack(value)}` : plain;
  const shorter = packed.length < plain.length ? packed : plain;
  lastWritten.set(key, [value, shorter]);
  return shorter;
}

/** A person writes + for plus. A form encoder writes it for a space, and leaves no ^, comma or space bare. */
function decode(value = ""): string {
  const isFromForm = /%2B|\+[-*]\+|%(2C|3A|3D)\+|\+%3D/i.test(value) && !/[\^,= ]|%20/.test(value);
  const spaced = isFromForm ? value : value.replaceAll("+", "%2B");
  return new URLSearchParams(`value=${spaced}`).get("value") ?? "";
}

function encode(value: string): string {
  const escaped = new URLSearchParams({ value }).toString().slice("value=".length);
  return escaped.replaceAll("+", "%20").replaceAll("%5E", "^").replaceAll("%2C", ",");
}

function pack(value: string): string {
  const binary = Array.from(zlibSync(new TextEncoder().encode(value)), (byte) => String.fromCharCode(byte));
  return btoa(binary.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Unpacks as much as it can, and tells whether that is all of the value. */
function unpack(written: string): Decoded {
  const [sound = ""] = /^[\w-]*/.exec(written) ?? [];
  const base64 = sound
    .slice(0, sound.length % 4 === 1 ? -1 : undefined)
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  let size = 0;
  let sum = 1;
  let sumOfSums = 0;
  const inflate = new Inflate((chunk) => {
    text += decoder.decode(chunk, { stream: true });
    size += chunk.length;
    // The library does not compare the Adler-32 checksum, so it is worked out here.
    for (const byte of chunk) {
      sum = (sum + byte) % ADLER_MODULUS;
      sumOfSums = (sumOfSums + sum) % ADLER_MODULUS;
    }
  });
  try {
    for (let at = ZLIB_HEADER_BYTES; at < bytes.length && size < MAX_UNPACKED_BYTES; at += PIECE_BYTES)
      inflate.push(bytes.subarray(at, at + PIECE_BYTES));
  } catch {
    return { value: text, isWhole: false };
  }
  const checksum = bytes.subarray(-CHECKSUM_BYTES).reduce((whole, byte) => 256 * whole + byte, 0);
  return { value: text, isWhole: checksum === 2 ** 16 * sumOfSums + sum };
}
