const NAMED = new Map(Object.entries({ amp: 38, lt: 60, gt: 62, quot: 34, apos: 39, nbsp: 160, euro: 0x20ac }));

/** HTML's names for the letters from U+00C0 to U+00FF, in order. GML spells accents with them. */
const LATIN_1 = `Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
  ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
  agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;
LATIN_1.split(/\s+/).forEach((name, at) => NAMED.set(name, 0xc0 + at));

export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{2,6});/gi, (entity, name: string) => {
    const code = name[0] === "#" ? Number(`0${name.slice(1)}`) : NAMED.get(name);
    return code !== undefined && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** The words of an HTML label, without its markup. */
export const plainText = (html: string): string =>
  decodeEntities(html.replace(/<\/?(?:b|i|u|em|strong|font|sub|sup)\b[^<>]*>/gi, "").replace(/<[/!a-z][^<>]*>/gi, " "))
    .replace(/\s+/g, " ")
    .trim();
