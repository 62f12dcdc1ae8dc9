const INPUT_METHOD_KEY_CODE = 229;

/**
 * Whether an input method took the key, as it takes Enter to confirm its text and Escape to drop it. Safari ends
 * the composition before that key's event, so only the key code tells (WebKit bug 165004).
 */
export const isInputMethodKey = ({ isComposing, keyCode }: KeyboardEvent) =>
  isComposing || keyCode === INPUT_METHOD_KEY_CODE;
