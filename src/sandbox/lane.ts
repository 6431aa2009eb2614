/** One direction of a connection. It keeps its own order, but may overtake another lane. */
export class Lane {
  #queue: { dueS: number; deliver: () => void }[] = [];

  send(dueS: number, deliver: () => void): void {
    this.#queue.push({ dueS, deliver });
  }

  deliverDue(nowS: number): void {
    while (this.#queue.length > 0 && this.#queue[0].dueS <= nowS) this.#queue.shift()?.deliver();
  }
}
