/** Undefined if the text is no URL. The oldest browsers have neither `URL.parse` nor `URL.canParse`. */
export function urlOrUndefined(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
