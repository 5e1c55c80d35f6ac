/** Typed text that cannot be read. The message quotes none of it. */
export class UnreadableValue extends Error {}
