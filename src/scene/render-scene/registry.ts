/** Numbers the things that are made once for each key, and hands each over once. */
export class Registry<T> {
  private readonly numbers = new Map<string, number>();
  private fresh: T[] = [];

  numberOf(key: string, make: () => T): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      this.fresh.push(make());
      number = this.numbers.size;
      this.numbers.set(key, number);
    }
    return number;
  }

  takeNew(): T[] {
    const { fresh } = this;
    this.fresh = [];
    return fresh;
  }
}
