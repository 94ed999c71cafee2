/** A length of time, to three digits or so. */
export function durationText(ms: number): string {
  if (ms < 0) return `-${durationText(-ms)}`;
  if (ms < 999.5) return `${Number(ms.toFixed(ms < 1 ? 2 : ms < 100 ? 1 : 0))} ms`;
  if (ms < 99_950) return `${Number((ms / 1000).toFixed(ms < 10_000 ? 2 : 1))} s`;
  return ms < 6_000_000
    ? `${Number((ms / 60_000).toFixed(1))} min`
    : `${Number((ms / 3_600_000).toFixed(1))} h`;
}

/** A time after a start. It keeps its milliseconds, which tell what came first. */
export function offsetText(ms: number): string {
  const text = ms >= 999.5 && ms < 99_999 ? `${(ms / 1000).toFixed(3)} s` : durationText(ms);
  return ms < 0 ? text : `+${text}`;
}

/** Drops what subtracting two times since 1970 leaves below a microsecond. */
export const toMicroseconds = (ms: number): number => Math.round(ms * 1000) / 1000;
