export function hasMembers(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
}

function ownMember(holder: Record<string, unknown>, key: string): unknown {
  return Object.prototype.propertyIsEnumerable.call(holder, key) ? holder[key] : undefined;
}

/** The first value at a dotted path that `accepts` takes. Keys may hold dots too, so every split is tried. */
export function findAt(holder: unknown, path: string, accepts: (value: unknown) => boolean): unknown {
  if (!hasMembers(holder)) return undefined;
  const whole = ownMember(holder, path);
  if (whole !== undefined && accepts(whole)) return whole;
  for (let dot = path.indexOf("."); dot !== -1; dot = path.indexOf(".", dot + 1)) {
    const found = findAt(ownMember(holder, path.slice(0, dot)), path.slice(dot + 1), accepts);
    if (found !== undefined) return found;
  }
  return undefined;
}
