/** The link to a trace elsewhere, from a template with `{traceId}` or Jaeger's address. HTTP only. */
export function traceLink(template: string, traceId: string): string | undefined {
  const full = template.includes("{traceId}") ? template : `${template.replace(/\/$/, "")}/trace/{traceId}`;
  const link = full.replaceAll("{traceId}", encodeURIComponent(traceId));
  return /^https?:\/\//i.test(link) && URL.canParse(link) ? link : undefined;
}
