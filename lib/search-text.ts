const KANA_DISTANCE = 0x60;

/** Folds case, accents, width and the two kana scripts, so that "CAFE" finds "Café". */
export function toSearchText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KANA_DISTANCE))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}
