/** Control characters, halves of a character, and the marks that reverse text. XML forbids most. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu;

/** Text that stays text in HTML and XML, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text
    .replace(UNPRINTABLE, '\ufffd')
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
