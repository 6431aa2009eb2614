/** Called often during long work. In Lua it may suspend that work until a later slice or frame. */
export type Pause = (this: void) => void;
