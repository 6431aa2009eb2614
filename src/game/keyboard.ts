let isTaken = false;

/** Keeps keys from the car while the player types in the app. Only what we took is given back. */
export function takeKeyboard(isTyping: boolean): void {
  if (isTyping !== isTaken) setCEFTyping?.(isTyping);
  isTaken = isTyping;
}
