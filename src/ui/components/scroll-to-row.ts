/** Scrolls the list alone: on a phone, scrolling the page would take the picture from under the finger. */
export function scrollToRow(list: HTMLElement, row: HTMLElement): void {
  const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(row.offsetTop, Math.max(list.scrollTop, lowest));
}
