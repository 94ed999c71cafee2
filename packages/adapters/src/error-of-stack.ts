export const looksLikeStack = (value: unknown): value is string =>
  typeof value === "string" && /\n[ \t]+at /.test(value);

/** An error of which only the stack is known. Its first line gives the type and the message. */
export function errorOfStack(stack: string): Error {
  const [, name = "Error", message = ""] =
    /^(?:([\w$.]+)(?: \[\w+\])?: )?(.*?)\n[ \t]+at /s.exec(stack) ?? [];
  return Object.defineProperties(new Error(message), { name: { value: name }, stack: { value: stack } });
}
