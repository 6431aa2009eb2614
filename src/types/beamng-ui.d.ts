// The game's user interface, and BeamMP's part of it.

/** While it is on, keys go to the apps and not to the car. Its forerunner `setCEFFocus` only logs an error. */
declare const setCEFTyping: ((isTyping: boolean) => void) | undefined;

/** BeamMP's. `chatMessage` shows a line to this player alone, and takes it as it is on the wire: ":Sender: text". */
declare const UI: { chatMessage?: (this: void, raw: string) => void } | undefined;
