const { charCodeAt } = String.prototype;

/**
 * `text.charCodeAt(index)`, for loops over users' text. V8 has many shapes of string, and a service shows it most of
 * them. A place that has seen five looks the method up anew for each character, which takes ten times as long.
 */
export const codeAt = (text: string, index: number): number => charCodeAt.call(text, index);
