const RIGHT_TO_LEFT = String.raw`\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}`;
const BEFORE_A_SIGN = new RegExp(String.raw`(?<=[${RIGHT_TO_LEFT}][\p{M}\d ]{0,12})(?= [→–]|[,:] )`, "gu");

/** Browsers swap neighbouring right-to-left names but not the arrow between them, so a path would read backwards. */
export const inReadingOrder = (text: string): string => text.replace(BEFORE_A_SIGN, "\u200e");
