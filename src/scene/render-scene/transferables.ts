/** The buffers in a picture source's result, which are its own to give away. */
export function transferablesOf(result: unknown): ArrayBuffer[] {
  const buffers = new Set<ArrayBuffer>();
  const search = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    if (ArrayBuffer.isView(value)) {
      if (value.buffer instanceof ArrayBuffer) buffers.add(value.buffer);
    } else for (const member of value instanceof Map ? value.values() : Object.values(value)) search(member);
  };
  search(result);
  return [...buffers];
}
